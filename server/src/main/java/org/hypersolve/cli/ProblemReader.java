package org.hypersolve.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads problems from bytes as editors and shells save them: with any line ends, in UTF-8, UTF-16 or UTF-32. */
public final class ProblemReader {
    /** Far above the parser's limit; this one only bounds memory. */
    private static final int MAX_LENGTH = 1 << 23;

    private static final char UNDECODABLE = '\uFFFD';

    /** A blank line or a comment; but an equation between two ## is a forum's inline TeX. */
    private static final Pattern NO_PROBLEM =
            Pattern.compile("[\\s\\p{Z}\\p{Cf}\\x1a]*((?!##[^#]*=[^#]*##)#.*)?", Pattern.DOTALL);

    private final Reader reader;
    private final Charset charset;
    private int lineNumber;
    private boolean afterReturn;

    /** @param fault why the text could not be read, if it could not */
    public record Entry(int line, String text, Optional<String> fault) {}

    /** @param assumed the encoding, unless the first bytes show another */
    public ProblemReader(InputStream in, Charset assumed) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(4);
        charset = detect(HexFormat.of().formatHex(bytes.readNBytes(4)))
                .map(Charset::forName)
                .orElse(assumed);
        bytes.reset();
        reader = new BufferedReader(new InputStreamReader(bytes, charset));
    }

    /** The next line that is neither blank nor a comment. It reads no further, so a pipe can wait for the answer. */
    public Optional<Entry> nextLine() throws IOException {
        for (String line = readLine(); line != null; line = readLine()) {
            if (!NO_PROBLEM.matcher(line).matches()) {
                return Optional.of(new Entry(lineNumber, line, fault(line)));
            }
        }
        return Optional.empty();
    }

    /** All lines as one problem. Comments become blank lines, so that errors keep their line numbers. */
    Entry all() throws IOException {
        StringBuilder text = new StringBuilder();
        int lines = 1;
        for (Optional<Entry> next = nextLine(); next.isPresent(); next = nextLine()) {
            Entry entry = next.get();
            text.append("\n".repeat(entry.line() - lines)).append(entry.text());
            lines = entry.line();
            if (entry.fault().isPresent() || text.length() > MAX_LENGTH) {
                return new Entry(1, "", entry.fault().or(() -> Optional.of("The input is too long.")));
            }
        }
        return new Entry(1, text.toString(), Optional.empty());
    }

    /** By the byte-order mark, or else by the zero bytes of a first character in ASCII. */
    private static Optional<String> detect(String start) {
        return Stream.of(
                        Map.entry("fffe0000|..000000", "UTF-32LE"),
                        Map.entry("0000feff|000000..", "UTF-32BE"),
                        Map.entry("efbbbf.*", "UTF-8"),
                        Map.entry("fffe.*|..00.*|......00", "UTF-16LE"),
                        Map.entry("feff.*|00.*|....00..", "UTF-16BE"))
                .filter(sign -> start.matches(sign.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = reader.read(); c >= 0; c = reader.read()) {
            boolean restOfLineEnd = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (restOfLineEnd || c == '\uFEFF') { // joined files have marks in the middle
                continue;
            }
            if (c == '\n' || c == '\r') {
                lineNumber++;
                return line.toString();
            }
            if (line.length() <= MAX_LENGTH) {
                line.append((char) c);
            }
        }
        lineNumber++;
        return line.isEmpty() ? null : line.toString();
    }

    private Optional<String> fault(String line) {
        if (line.length() > MAX_LENGTH) {
            return Optional.of("Line " + lineNumber + " is too long.");
        }
        int index = line.indexOf(UNDECODABLE);
        return index < 0
                ? Optional.empty()
                : Optional.of("Line " + lineNumber + ", column " + (index + 1) + " is not valid " + charset.name()
                        + ". Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.");
    }
}

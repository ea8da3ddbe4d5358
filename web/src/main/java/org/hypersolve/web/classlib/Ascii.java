package org.hypersolve.web.classlib;

/** Methods of {@link Character} that answer for ASCII at once. TeaVM's first unpack a table of all Unicode, which delays the first answer. */
public final class Ascii {
    private static final int END = 128;
    private static final int CASE = 'a' - 'A';

    private Ascii() {}

    public static boolean isUpperCase(int c) {
        return c < END ? c >= 'A' && c <= 'Z' : Character.isUpperCase(c);
    }

    public static boolean isLetter(int c) {
        return c < END ? isUpperCase(c) || isUpperCase(c - CASE) : Character.isLetter(c);
    }

    public static boolean isDigit(int c) {
        return c < END ? c >= '0' && c <= '9' : Character.isDigit(c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static int toLowerCase(int c) {
        return c < END ? c + (isUpperCase(c) ? CASE : 0) : Character.toLowerCase(c);
    }

    public static int toUpperCase(int c) {
        return c < END ? c - (isUpperCase(c - CASE) ? CASE : 0) : Character.toUpperCase(c);
    }
}

package org.hypersolve.web.classlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AsciiTest {
    @Test
    void agreesWithTheLibrary() {
        for (int c = 0; c < 0x400; c++) {
            assertThat(List.of(Ascii.isUpperCase(c), Ascii.isLetter(c), Ascii.isDigit(c), Ascii.isLetterOrDigit(c)))
                    .containsExactly(
                            Character.isUpperCase(c),
                            Character.isLetter(c),
                            Character.isDigit(c),
                            Character.isLetterOrDigit(c));
            assertThat(List.of(Ascii.toLowerCase(c), Ascii.toUpperCase(c)))
                    .containsExactly(Character.toLowerCase(c), Character.toUpperCase(c));
        }
    }
}

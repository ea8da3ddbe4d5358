package org.hypersolve.report;

/** Writes a finite double in decimal, with the same characters on every platform, which Double.toString does not. */
final class Decimals {
    private Decimals() {}

    /** Rounds to the given number of significant digits, at most 15, and drops trailing zeros. */
    static String of(double value, int digits) {
        if (value <= 0) {
            return value == 0 ? "0" : "-" + of(-value, digits);
        }
        double least = 1;
        for (int k = 1; k < digits; k++) {
            least *= 10;
        }
        double scaled = value;
        int exponent = 0;
        for (; scaled < least; exponent--) {
            scaled *= 10;
        }
        for (; scaled >= 10 * least; exponent++) {
            scaled /= 10;
        }
        long mantissa = (long) (scaled + 0.5);
        for (; mantissa % 10 == 0; exponent++) {
            mantissa /= 10;
        }
        String text = Long.toString(mantissa);
        int point = text.length() + exponent;
        if (point < -4 || point > 15) {
            return text.charAt(0) + (text.length() > 1 ? "." + text.substring(1) : "") + "e" + (point - 1);
        }
        if (exponent >= 0) {
            return text + "0".repeat(exponent);
        }
        return point > 0 ? text.substring(0, point) + "." + text.substring(point) : "0." + "0".repeat(-point) + text;
    }
}

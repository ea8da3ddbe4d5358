package org.hypersolve.input;

/** The bounds on a problem, as docs/limits.md states them. */
final class Limits {
    static final int LENGTH = 2_000_000;
    static final int NAME_LENGTH = 64;
    static final int NESTING = 200;
    static final int ORDER = 50;
    static final int DEGREE = 2_000;
    static final int DIGITS = 10_000;
    /** The number of terms of a coefficient times the digits of the longest. */
    static final int TOTAL_DIGITS = 2_000_000;

    static final int PARAMETERS = 32;
    static final int PARAMETER_DEGREE = 100;
    /** Monomials in one coefficient that has parameters. */
    static final int MONOMIALS = 20_000;
    /** Terms of a sequence, and the index of any. */
    static final int TERMS = 20_000;

    private Limits() {}

    static void check(double size, int limit, String what, Located where) {
        if (size > limit) {
            throw where.invalid(what + " is over the limit of " + limit + ".");
        }
    }

    static void checkNesting(int depth, Located where) {
        check(depth, NESTING, "The depth of nesting", where);
    }

    static void checkOrder(double order, Located where) {
        check(order, ORDER, "The order", where);
    }

    static void checkParameters(int count, Located where) {
        check(count, PARAMETERS, "The number of parameters", where);
    }

    static void checkDegree(double degree, Located where) {
        check(degree, DEGREE, "The degree", where);
    }

    static void checkDigits(double digits, Located where) {
        check(digits, DIGITS, "The number of digits", where);
    }
}

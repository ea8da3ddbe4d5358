package org.hypersolve.algebra;

/**
 * Points with multiplicities on the curve w² = curve(x), in Mumford's form: u(x) = 0 and w = v(x), where u divides
 * v² − curve. A constant curve stands for the line over a quadratic extension of the constants.
 */
public record Divisor(Polynomial curve, Polynomial u, Polynomial v) {
    /** A periodic expansion keeps its coefficients small, and any other lets them swell quickly. */
    private static final int MAX_STEPS_BEYOND_REDUCED = 12;

    private static final int MAX_GROWTH = 8;

    /** The function a + bw, whose norm a² − b²·curve is u times the excess. */
    public record Multiple(Polynomial a, Polynomial b, Polynomial excess) {}

    public static Divisor zero(Polynomial curve) {
        return new Divisor(curve, Polynomial.ONE, Polynomial.ZERO);
    }

    /** For n > 1, none of the points may be a branch point. */
    public Divisor times(int n) {
        return new Divisor(curve, u.pow(n), SquareRoots.lift(v, curve, u, n));
    }

    /** The other divisor must lie over other values of x. */
    public Divisor add(Divisor other) {
        if (u.isConstant()) {
            return other;
        }
        Polynomial step = other.v.subtract(v).multiply(u.inverseModulo(other.u)).remainder(other.u);
        return new Divisor(curve, u.multiply(other.u), v.add(u.multiply(step)));
    }

    /** A function with b ≠ 0 that vanishes on the divisor and at few other finite points: Cantor's reduction. */
    public Multiple reduce() {
        return expand(Polynomial.ZERO, 0);
    }

    /** The same, but it may move zeros to infinity if the points there are rational, as in Abel's method for units. */
    public Multiple reduceAtInfinity() {
        return SquareRoots.atInfinity(curve)
                .map(root -> {
                    Multiple one = expand(root, MAX_STEPS_BEYOND_REDUCED);
                    // Zeros may have to move to the other of the two points.
                    return one.excess().isConstant() || u.isConstant() ? one : expand(root.negate(), MAX_STEPS_BEYOND_REDUCED);
                })
                .orElseGet(this::reduce);
    }

    /** Runs through the convergents of (v + w)/u, whose complete quotients are (p + w)/q, with w close to the root. */
    private Multiple expand(Polynomial root, int spareSteps) {
        Multiple previous = new Multiple(v.negate(), Polynomial.ONE, Polynomial.ZERO);
        Multiple current = new Multiple(u, Polynomial.ZERO, u);
        Multiple best = current;
        Polynomial p = v;
        int limit = Integer.MAX_VALUE;
        for (int spare = spareSteps;
                spare >= 0 && (best.b().isZero() || !best.excess().isConstant()); ) {
            Deadline.check();
            Polynomial q = current.excess();
            Polynomial partial = p.add(root).divide(q);
            p = partial.multiply(q).subtract(p);
            Multiple next = new Multiple(
                    partial.multiply(current.a()).add(previous.a()),
                    partial.multiply(current.b()).add(previous.b()),
                    curve.subtract(p.pow(2)).divide(q));
            previous = current;
            current = next;
            if (!next.b().isZero()
                    && (best.b().isZero()
                            || next.excess().degree() < best.excess().degree())) {
                best = next;
                limit = MAX_GROWTH * (length(next.excess()) + length(curve));
            } else {
                spare = length(next.excess()) > limit ? -1 : spare - 1;
            }
        }
        return best;
    }

    private static int length(Polynomial polynomial) {
        return polynomial.isZero() ? 0 : polynomial.monic().toString().length();
    }
}

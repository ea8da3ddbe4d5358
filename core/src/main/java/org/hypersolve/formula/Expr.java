package org.hypersolve.formula;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Scalar;

/**
 * A formula in one variable, read on principal branches. Build sums, products and powers through {@link Exprs}, which
 * keeps them tidy. The variable has no name here; printers supply it.
 */
public sealed interface Expr {
    record Constant(Scalar value) implements Expr {}

    /** A non-constant polynomial in the variable, written out. */
    record Poly(Polynomial polynomial) implements Expr {}

    record Pi() implements Expr {}

    /** The generator w of a function field of degree 3 or more; any root of its relation will do. */
    record Root(FunctionField field) implements Expr {}

    record Sum(List<Expr> terms) implements Expr {}

    record Product(List<Expr> factors) implements Expr {}

    record Power(Expr base, Scalar exponent) implements Expr {}

    record Call(Fn function, Expr argument) implements Expr {}

    record Bessel(BesselKind kind, Scalar order, Expr argument) implements Expr {}

    /** 2F1, 1F1, 0F1, or 2F0, which stands for its Borel sum. */
    record Hypergeometric(List<Scalar> upper, List<Scalar> lower, Expr argument) implements Expr {}

    /** The integral from a given point up to the variable, or any antiderivative. */
    record Integral(Expr integrand, Optional<Scalar> from) implements Expr {}

    /** A part that a display may abbreviate if it is long. The name is TeX, such as {@code r_0}. */
    record Named(String name, Expr value) implements Expr {}

    /** The functions of one argument. */
    enum Fn {
        EXP,
        LOG,
        SIN,
        COS,
        SINH,
        COSH,
        ASIN,
        ACOS,
        ATAN,
        ASINH,
        ATANH,
        ERF,
        ERFI,
        EI,
        AIRY_AI,
        AIRY_BI,
        /** Only of a constant. */
        GAMMA
    }

    enum BesselKind {
        J,
        Y,
        I,
        K
    }
}

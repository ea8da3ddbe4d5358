package org.hypersolve.input.value;

import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.operator.Operator;

/**
 * The value of a part of an equation: operator(y) + free. In a recurrence, the operator's coefficients are those of the
 * shifts.
 */
public record Linear(Kind kind, Operator operator, RationalFunction free) {
    public enum Kind {
        /** Only the free part. */
        COEFFICIENT,
        /** An operator that is not yet applied to anything, with no free part. */
        OPERATOR,
        /** An expression in the unknown. */
        FORM
    }

    static Linear of(RationalFunction coefficient) {
        return new Linear(Kind.COEFFICIENT, Operator.ZERO, coefficient);
    }

    static Linear of(Kind kind, Operator operator) {
        return new Linear(kind, operator, RationalFunction.ZERO);
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    boolean isPolynomial() {
        return free.isPolynomial() && operator.coefficients().stream().allMatch(RationalFunction::isPolynomial);
    }

    /** A coefficient acts by multiplication. */
    Operator asOperator() {
        return is(Kind.COEFFICIENT) ? Operator.of(free) : operator;
    }

    /** Not for an operator and a form. */
    public Linear add(Linear other) {
        if (is(Kind.OPERATOR) || other.is(Kind.OPERATOR)) {
            return of(Kind.OPERATOR, asOperator().add(other.asOperator()));
        }
        return new Linear(is(Kind.FORM) ? kind : other.kind, operator.add(other.operator), free.add(other.free));
    }

    public Linear negate() {
        return new Linear(kind, operator.negate(), free.negate());
    }

    /** Multiplies on the left. */
    Linear scale(RationalFunction factor) {
        return new Linear(kind, operator.scale(factor), free.multiply(factor));
    }

    /** For an operator L, this is ∂∘L. */
    Linear derivative() {
        return new Linear(kind, operator.differentiate(), free.derivative());
    }
}

package org.hypersolve.input;

import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.operator.Operator;

/**
 * The value of a part of an equation: operator(y) + free. In a recurrence, the operator's coefficients are those of the
 * shifts.
 */
record Linear(Kind kind, Operator operator, RationalFunction free) {
    enum Kind {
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

    boolean is(Kind other) {
        return kind == other;
    }

    /** A coefficient acts by multiplication. */
    Operator asOperator() {
        return is(Kind.COEFFICIENT) ? Operator.of(free) : operator;
    }

    /** Not for an operator and a form. */
    Linear add(Linear other) {
        if (is(Kind.OPERATOR) || other.is(Kind.OPERATOR)) {
            return of(Kind.OPERATOR, asOperator().add(other.asOperator()));
        }
        return new Linear(is(Kind.FORM) ? kind : other.kind, operator.add(other.operator), free.add(other.free));
    }

    Linear negate() {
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

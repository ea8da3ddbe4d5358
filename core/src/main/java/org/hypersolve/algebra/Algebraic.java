package org.hypersolve.algebra;

/** A reduced, non-constant polynomial in a generator, with coefficients in earlier ones. See {@link Extension#element}. */
public record Algebraic(Extension extension, Polynomial polynomial) implements Scalar {
    private boolean isBeneath(Scalar other) {
        return other instanceof Algebraic a && extension.compareTo(a.extension) < 0;
    }

    @Override
    public Scalar add(Scalar other) {
        return isBeneath(other) ? other.add(this) : extension.element(polynomial.add(extension.coordinates(other)));
    }

    @Override
    public Scalar multiply(Scalar other) {
        if (isBeneath(other)) {
            return other.multiply(this);
        }
        Polynomial factor = extension.coordinates(other);
        return extension.element(factor.isConstant() ? polynomial.multiply(other) : polynomial.multiply(factor));
    }

    @Override
    public Scalar negate() {
        return new Algebraic(extension, polynomial.negate());
    }

    @Override
    public Scalar inverse() {
        if (extension.radicand().isEmpty()) {
            return extension.element(polynomial.inverseModulo(extension.minimalPolynomial()));
        }
        Scalar conjugate = new Algebraic(extension, polynomial.compose(Polynomial.X.negate()));
        return conjugate.multiply(multiply(conjugate).inverse());
    }

    @Override
    public boolean isZero() {
        return false;
    }

    @Override
    public String toString() {
        return polynomial + "@" + extension;
    }
}

package org.hypersolve.algebra.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.integer.LatticeReduction;

/**
 * An embedding of a number field in the ℓ-adic numbers, known modulo a power of ℓ. Each generator goes to a simple root
 * of its polynomial, which Newton's method lifts. One embedding is enough to come back: a number of small height is a
 * short vector in a lattice. The methods throw {@link ArithmeticException} if ℓ divides a denominator.
 */
public final class Embedding {
    /** A short vector is believed only if it is this many bits shorter than chance would make it. */
    private static final int MARGIN_BITS = 4;

    private final long prime;
    private final BigInteger modulus;
    private final SortedMap<Extension, BigInteger> roots = new TreeMap<>();

    private Embedding(long prime, BigInteger modulus) {
        this.prime = prime;
        this.modulus = modulus;
    }

    /** An embedding modulo an odd prime, if all the generators have simple roots there. */
    public static Optional<Embedding> of(SortedSet<Extension> generators, long prime) {
        Embedding embedding = new Embedding(prime, BigInteger.valueOf(prime));
        for (Extension generator : generators) {
            Optional<Long> root = FiniteImage.simpleRoot(embedding.residues(generator.minimalPolynomial()), prime);
            if (root.isEmpty()) {
                return Optional.empty();
            }
            embedding.roots.put(generator, BigInteger.valueOf(root.get()));
        }
        return Optional.of(embedding);
    }

    public long prime() {
        return prime;
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** The degree of the field over Q. */
    public int degree() {
        return roots.keySet().stream().mapToInt(Extension::degree).reduce(1, (a, b) -> a * b);
    }

    /** The same embedding, modulo the square of the modulus. */
    public Embedding squared() {
        Embedding next = new Embedding(prime, modulus.multiply(modulus));
        roots.forEach((generator, root) -> next.roots.put(generator, next.lift(generator.minimalPolynomial(), root)));
        return next;
    }

    /** A simple root of the polynomial, given one that is right modulo the square root of the modulus. */
    public BigInteger lift(Polynomial polynomial, BigInteger root) {
        BigInteger slope = evaluate(polynomial.derivative(), root);
        return root.subtract(evaluate(polynomial, root).multiply(Modular.inverse(slope, modulus)))
                .mod(modulus);
    }

    private BigInteger evaluate(Polynomial polynomial, BigInteger point) {
        BigInteger[] coefficients = of(polynomial);
        BigInteger value = BigInteger.ZERO;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value.multiply(point).add(coefficients[i]).mod(modulus);
        }
        return value;
    }

    public BigInteger of(Scalar value) {
        if (value instanceof Algebraic a) {
            return evaluate(a.polynomial(), Objects.requireNonNull(roots.get(a.extension())));
        }
        Rational r = (Rational) value;
        return (r.isInteger() ? r.numerator() : r.numerator().multiply(Modular.inverse(r.denominator(), modulus)))
                .mod(modulus);
    }

    public BigInteger[] of(Polynomial polynomial) {
        // Over Q one inversion serves all coefficients.
        boolean hasContent = polynomial.isOverQ() && !polynomial.isZero();
        BigInteger unit = hasContent ? of(Polynomials.content(List.of(polynomial))) : BigInteger.ONE;
        Polynomial rest = hasContent ? polynomial.primitive() : polynomial;
        BigInteger[] image = new BigInteger[polynomial.degree() + 1];
        Arrays.setAll(image, i -> of(rest.coefficient(i)).multiply(unit).mod(modulus));
        return image;
    }

    /** The image modulo the prime itself. */
    public long[] residues(Polynomial polynomial) {
        return polynomial.isOverQ()
                ? polynomial.residues(prime)
                : Modular.trim(Arrays.stream(of(polynomial))
                        .mapToLong(c -> Integers.mod(c, prime))
                        .toArray());
    }

    /** The numbers of small height that have these images, if there are such. */
    public Optional<List<Scalar>> recover(BigInteger[] images) {
        if (roots.isEmpty()) {
            return RationalReconstruction.of(images, modulus).map(List::<Scalar>copyOf);
        }
        List<Scalar> basis = basis();
        List<Scalar> numbers = new ArrayList<>();
        for (BigInteger image : images) {
            Optional<Scalar> number = recover(image, basis);
            if (number.isEmpty()) {
                return Optional.empty();
            }
            numbers.add(number.get());
        }
        return Optional.of(numbers);
    }

    /** The products of powers of the generators, with 1 first. */
    private List<Scalar> basis() {
        List<Scalar> basis = new ArrayList<>(List.of(Rational.ONE));
        for (Extension generator : roots.keySet()) {
            int below = basis.size();
            for (int i = below; i < below * generator.degree(); i++) {
                basis.add(basis.get(i - below).multiply(generator.generator()));
            }
        }
        return basis;
    }

    /** The (a_0, …, a_(n−1), d) with Σ a_j·basis_j ≡ d·image form a lattice whose determinant is the modulus. */
    private Optional<Scalar> recover(BigInteger image, List<Scalar> basis) {
        int n = basis.size();
        BigInteger[][] rows = new BigInteger[n + 1][];
        for (int j = 0; j <= n; j++) {
            rows[j] = IntegerPolynomials.zeros(n + 1);
            rows[j][j] = BigInteger.ONE;
            rows[j][0] = j == 0 ? modulus : j == n ? image : of(basis.get(j)).negate();
        }
        BigInteger[] vector = LatticeReduction.shortVector(rows);
        int bits = Arrays.stream(vector).mapToInt(BigInteger::bitLength).max().orElseThrow();
        if (vector[n].signum() == 0 || (bits + MARGIN_BITS) * (n + 1) > modulus.bitLength()) {
            return Optional.empty();
        }
        Scalar sum = Rational.ZERO;
        for (int j = 0; j < n; j++) {
            sum = sum.add(basis.get(j).multiply(Rational.of(vector[j], vector[n])));
        }
        return Optional.of(sum);
    }
}

package org.hypersolve.algebra.multivariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.hypersolve.algebra.Powers;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse polynomial over Z in named variables. Variables are in the order of their names, and terms in
 * falling lexicographic order, so polynomials combine without a shared context.
 */
public final class MultivariatePolynomial {
    public static final MultivariatePolynomial ZERO = of(BigInteger.ZERO);
    public static final MultivariatePolynomial ONE = of(BigInteger.ONE);

    /** Exactly the variables that occur. */
    private final String[] names;

    private final SparsePolynomial sparse;
    /** Kept because every printer asks for it. */
    private @Nullable Product factors;

    private MultivariatePolynomial(String[] names, SparsePolynomial sparse) {
        this.names = names;
        this.sparse = sparse;
    }

    /** A coefficient, and the positive exponents of its variables in the order of their names. */
    public record Term(BigInteger coefficient, SortedMap<String, Integer> exponents) {}

    /** A gcd with a positive leading coefficient, and what is left of each argument. */
    public record Gcd(MultivariatePolynomial gcd, MultivariatePolynomial left, MultivariatePolynomial right) {}

    /** A non-constant factor, with coprime coefficients of which the leading one is positive. */
    public record Power(MultivariatePolynomial base, int exponent) {}

    /** An integer times powers of coprime polynomials, the shortest first. */
    public record Product(BigInteger constant, List<Power> powers) {}

    public static MultivariatePolynomial of(BigInteger constant) {
        return new MultivariatePolynomial(new String[0], SparsePolynomial.constant(0, constant));
    }

    public static MultivariatePolynomial variable(String name) {
        return new MultivariatePolynomial(
                new String[] {name}, SparsePolynomial.monomial(BigInteger.ONE, new int[] {1}));
    }

    /** Drops the variables that do not occur. */
    private static MultivariatePolynomial named(String[] names, SparsePolynomial sparse) {
        int[] source = new int[names.length];
        String[] used = new String[names.length];
        int count = 0;
        for (int v = 0; v < names.length; v++) {
            if (sparse.degrees[v] > 0) {
                used[count] = names[v];
                source[count++] = v;
            }
        }
        return count == names.length
                ? new MultivariatePolynomial(names, sparse)
                : new MultivariatePolynomial(Arrays.copyOf(used, count), sparse.renumber(Arrays.copyOf(source, count)));
    }

    private String[] namesWith(MultivariatePolynomial other) {
        String[] all = new String[names.length + other.names.length];
        int count = 0;
        for (int i = 0, j = 0; i < names.length || j < other.names.length; ) {
            int order = i == names.length ? 1 : j == other.names.length ? -1 : names[i].compareTo(other.names[j]);
            all[count++] = order <= 0 ? names[i] : other.names[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return count == names.length ? names : Arrays.copyOf(all, count);
    }

    private SparsePolynomial over(String[] all) {
        if (all.length == names.length) {
            return sparse;
        }
        int[] source = new int[all.length];
        for (int v = 0, own = 0; v < all.length; v++) {
            source[v] = own < names.length && names[own].equals(all[v]) ? own++ : -1;
        }
        return sparse.renumber(source);
    }

    public List<String> variables() {
        return List.of(names);
    }

    /** The number of terms. */
    public int size() {
        return sparse.size();
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            SortedMap<String, Integer> exponents = new TreeMap<>();
            for (int v = 0; v < names.length; v++) {
                if (sparse.exponent(i, v) > 0) {
                    exponents.put(names[v], sparse.exponent(i, v));
                }
            }
            terms.add(new Term(sparse.coefficients[i], exponents));
        }
        return terms;
    }

    /** The coefficient of the first term; the value of a constant. */
    public BigInteger leading() {
        return isZero() ? BigInteger.ZERO : sparse.coefficients[0];
    }

    public boolean isZero() {
        return sparse.isZero();
    }

    public boolean isConstant() {
        return names.length == 0;
    }

    public boolean isOne() {
        return isConstant() && leading().equals(BigInteger.ONE);
    }

    /** The degree in one variable; 0 if it does not occur. */
    public int degree(String variable) {
        int v = Arrays.binarySearch(names, variable);
        return v < 0 ? 0 : sparse.degrees[v];
    }

    /** The coefficient of a power of one variable. */
    public MultivariatePolynomial coefficient(String variable, int power) {
        int v = Arrays.binarySearch(names, variable);
        if (v < 0) {
            return power == 0 ? this : ZERO;
        }
        return named(names, sparse.coefficient(v, power));
    }

    public MultivariatePolynomial add(MultivariatePolynomial other) {
        String[] all = namesWith(other);
        return named(all, over(all).add(other.over(all)));
    }

    public MultivariatePolynomial subtract(MultivariatePolynomial other) {
        return add(other.negate());
    }

    public MultivariatePolynomial negate() {
        return new MultivariatePolynomial(names, sparse.negate());
    }

    public MultivariatePolynomial multiply(MultivariatePolynomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        String[] all = namesWith(other);
        return named(all, over(all).multiply(other.over(all)));
    }

    public MultivariatePolynomial pow(int exponent) {
        return Powers.of(this, exponent, ONE, MultivariatePolynomial::multiply);
    }

    /** The quotient by a non-zero divisor, if it is a polynomial over Z. */
    public Optional<MultivariatePolynomial> divideExactly(MultivariatePolynomial divisor) {
        String[] all = namesWith(divisor);
        return over(all).divideExactly(divisor.over(all)).map(quotient -> named(all, quotient));
    }

    public MultivariatePolynomial derivative(String variable) {
        int v = Arrays.binarySearch(names, variable);
        return v < 0 ? ZERO : named(names, sparse.derivative(v));
    }

    /** The value when each variable is replaced by a constant of any field. */
    public Scalar evaluate(Function<String, Scalar> values) {
        List<Scalar> point = new ArrayList<>();
        for (String name : names) {
            point.add(values.apply(name));
        }
        return isZero() ? Rational.ZERO : horner(point, 0, 0, size());
    }

    /** The value of a run of terms that agree in the variables before v, leaving those variables out. */
    private Scalar horner(List<Scalar> point, int v, int from, int to) {
        if (v == names.length) {
            return Rational.of(sparse.coefficients[from]);
        }
        Deadline.checkIfCostly(100L * (to - from));
        Scalar value = Rational.ZERO;
        for (int start = from, end = from; start < to; start = end) {
            int exponent = sparse.exponent(start, v);
            while (end < to && sparse.exponent(end, v) == exponent) {
                end++;
            }
            int gap = exponent - (end < to ? sparse.exponent(end, v) : 0);
            value = value.add(horner(point, v + 1, start, end));
            value = gap == 0 ? value : value.multiply(point.get(v).pow(gap));
        }
        return value;
    }

    /** The value modulo p when each variable is replaced by a residue. */
    public long residue(ToLongFunction<String> values, long p) {
        long sum = 0;
        for (long term : termValues(values, p)) {
            sum += term;
        }
        return sum % p;
    }

    /** The coefficients in one variable, lowest first, when each of the others is replaced by a residue modulo p. */
    public long[] residues(String variable, ToLongFunction<String> values, long p) {
        int v = Arrays.binarySearch(names, variable);
        long[] terms = termValues(name -> name.equals(variable) ? 1 : values.applyAsLong(name), p);
        long[] coefficients = new long[Math.max(degree(variable), 0) + 1];
        for (int i = 0; i < terms.length; i++) {
            int power = v < 0 ? 0 : sparse.exponent(i, v);
            coefficients[power] = (coefficients[power] + terms[i]) % p;
        }
        return coefficients;
    }

    private long[] termValues(ToLongFunction<String> values, long p) {
        long[] point = new long[names.length];
        for (int v = 0; v < point.length; v++) {
            point[v] = values.applyAsLong(names[v]);
        }
        return sparse.termValues(sparse.residues(p), point, p);
    }

    /** The gcd over Z of two non-zero polynomials, with both cofactors. */
    public Gcd cofactors(MultivariatePolynomial other) {
        if (!isOne() && !other.isOne()) {
            String[] all = namesWith(other);
            SparseGcd common = SparseGcd.of(over(all), other.over(all));
            if (!common.gcd().isOne()) {
                return new Gcd(named(all, common.gcd()), named(all, common.left()), named(all, common.right()));
            }
        }
        return new Gcd(ONE, this, other);
    }

    /** A non-zero polynomial as a product of square-free ones; several may have the same exponent. */
    public Product squareFree() {
        return product(SparseFactoring::squareFree);
    }

    /** A non-zero polynomial as a product of irreducible ones. */
    public Product factor() {
        Product known = factors;
        if (known == null) {
            known = product(SparseFactoring::irreducible);
            factors = known;
        }
        return known;
    }

    private Product product(BiConsumer<SparsePolynomial, SparseFactoring.Sink> method) {
        SparsePolynomial term = sparse.termContent();
        List<Power> powers = new ArrayList<>();
        for (int v = 0; v < names.length; v++) {
            if (term.degrees[v] > 0) {
                powers.add(new Power(variable(names[v]), term.degrees[v]));
            }
        }
        method.accept(sparse.divide(term), (factor, exponent) -> powers.add(new Power(named(names, factor), exponent)));
        powers.sort(Comparator.comparingInt((Power power) -> power.base.size())
                .thenComparing(power -> power.base.toString()));
        return new Product(term.coefficients[0], List.copyOf(powers));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MultivariatePolynomial p && Arrays.equals(names, p.names) && sparse.equals(p.sparse);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(names) + sparse.hashCode();
    }

    /** The expanded form, such as {@code 2*a^2*b-1}; for keys, logs and tests. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Term term : terms()) {
            BigInteger size = term.coefficient.abs();
            List<String> factors = new ArrayList<>();
            if (!size.equals(BigInteger.ONE) || term.exponents.isEmpty()) {
                factors.add(size.toString());
            }
            term.exponents.forEach((name, exponent) -> factors.add(exponent == 1 ? name : name + "^" + exponent));
            text.append(term.coefficient.signum() < 0 ? "-" : text.length() == 0 ? "" : "+");
            text.append(String.join("*", factors));
        }
        Deadline.checkIfCostly(10L * text.length());
        return isZero() ? "0" : text.toString();
    }
}

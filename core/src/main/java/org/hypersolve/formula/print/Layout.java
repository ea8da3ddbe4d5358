package org.hypersolve.formula.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Generators;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.print.Printed.Term;

/** Decides how one formula is written, and notes the roots that it had to name. */
final class Layout {
    /** The conventions that differ with the use. */
    enum Style {
        FORMULA,
        /** A definite integral keeps the variable as its variable of integration. */
        ONE_VARIABLE,
        /** Polynomials fall, as people type them. */
        EQUATION
    }

    /** What a display may call a long radical. */
    static final String ROOT = "\\rho";

    private final Symbols symbols;
    private final Style style;
    private final Syntax syntax;

    private final Function<Expr, Optional<Printed>> abbreviation;
    private final Map<Printed.Symbol, Printed> relations = new LinkedHashMap<>();
    private final Set<String> introduced = new LinkedHashSet<>();
    private final ParameterLayout parameters = new ParameterLayout(this::symbolTo);
    private Printed.Symbol variable;
    private int integrals;

    /** @param abbreviation the name, if any, to write in place of a part */
    Layout(
            String variable,
            Symbols symbols,
            Style style,
            Syntax syntax,
            Function<Expr, Optional<Printed>> abbreviation) {
        this.syntax = syntax;
        this.variable = new Printed.Symbol(variable);
        this.symbols = symbols;
        this.style = style;
        this.abbreviation = abbreviation;
    }

    /** The polynomial that defines each root met so far; each comes after the roots that it mentions. */
    Map<Printed.Symbol, Printed> relations() {
        return relations;
    }

    /** The symbols met so far that are not the user's: roots and bound variables. */
    Set<String> introduced() {
        return introduced;
    }

    Printed of(Expr expr) {
        return abbreviation.apply(expr).orElseGet(() -> inFull(expr));
    }

    /** The layout of the node itself, of which only proper parts are abbreviated. */
    Printed inFull(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return of(constant.value());
        } else if (expr instanceof Expr.Poly poly) {
            return of(poly.polynomial(), variable);
        } else if (expr instanceof Expr.Sum sum) {
            return Terms.sum(sum.terms().stream()
                    .flatMap(term -> Terms.of(of(term)).stream())
                    .toList());
        } else if (expr instanceof Expr.Product product) {
            return product(product.factors());
        } else if (expr instanceof Expr.Power power) {
            return byNamedRoot(power).orElseGet(() -> power(of(power.base()), power.exponent()));
        } else if (expr instanceof Expr.Raised raised) {
            return new Printed.Power(of(raised.base()), of(raised.exponent()));
        } else if (GivenFunction.is(expr)) {
            GivenFunction f = GivenFunction.of(expr).orElseThrow();
            return new Printed.Arbitrary(
                    f.letter(),
                    f.order(),
                    of(Families.applied(expr).map(Applied::argument).orElse(Exprs.X)),
                    !(expr instanceof Expr.Arbitrary));
        } else if (expr instanceof Expr.Tuple tuple) {
            return new Printed.Tuple(tuple.components().stream().map(this::of).toList());
        } else if (expr instanceof Expr.Integral integral) {
            return integral(integral);
        } else if (expr instanceof Expr.Root root) {
            Printed.Symbol w = symbols.root(root.field());
            List<Printed> coefficients =
                    root.field().relation().stream().map(c -> of(c, variable)).toList();
            return define(w, coefficients);
        }
        return expr instanceof Expr.Named named
                ? inFull(named.value())
                : Families.applied(expr).map(this::call).orElse(Printed.Unit.PI);
    }

    /** The reciprocal of a constant's square root, by the name that the root has elsewhere. */
    private Optional<Printed> byNamedRoot(Expr.Power power) {
        Scalar twice = power.exponent().multiply(2);
        return power.base() instanceof Expr.Constant && twice.equals(Rational.of(-1))
                ? abbreviation
                        .apply(new Expr.Named(ROOT, new Expr.Power(power.base(), Rational.HALF)))
                        .map(name -> Term.of(name).inverse())
                : Optional.empty();
    }

    private Expr standIn(Expr factor) {
        return Families.applied(factor).flatMap(this::standIn).orElse(factor);
    }

    private Optional<Expr> standIn(Applied function) {

        return Conventions.standIn(function, syntax);
    }

    private Printed call(Applied function) {
        return standIn(function)
                .map(this::of)
                .orElseGet(() -> new Printed.Call(
                        function.family(),
                        function.parameters().stream().map(this::parameter).toList(),
                        of(function.argument())));
    }

    /** A power of a parameter, or of a constant such as π or exp(1), which is written out. */
    private Term symbolTo(String name, int exponent) {
        Optional<Expr> definition = Transcendentals.definition(name);
        if (definition.isEmpty()) {
            return Terms.power(new Printed.Symbol(name), exponent);
        }
        Expr power = Exprs.power(definition.get(), Rational.of(exponent));
        return Term.of(inFull(Exprs.withOneExponential(power)));
    }

    private Printed product(List<Expr> factors) {
        // The factors of a stand-in may cancel against those beside it.
        List<Expr> replaced = factors.stream().map(this::standIn).toList();
        if (!replaced.equals(factors)) {
            return of(Exprs.product(replaced));
        }

        Term product = Term.of(Rational.ONE);
        for (Expr factor : withExponentialInFront(factors)) {
            product = product.times(Term.of(of(factor)));
        }
        return product.unwrapped();
    }

    /** A closing exponential goes before the first factor that holds a function with parameters, such as 2F1. */
    private static List<Expr> withExponentialInFront(List<Expr> factors) {
        List<Expr> ordered = new ArrayList<>(factors);
        int last = factors.size() - 1;
        if (Families.applied(factors.get(last))
                .filter(f -> f.family() == ExpAndLog.EXP)
                .isPresent()) {
            IntStream.range(0, last)
                    .filter(i -> Families.in(factors.get(i)).stream()
                            .anyMatch(f -> !f.parameters().isEmpty()))
                    .findFirst()
                    .ifPresent(i -> ordered.add(i, ordered.remove(last)));
        }
        return ordered;
    }

    private Printed integral(Expr.Integral integral) {
        Printed.Symbol outer = variable;
        // Roots and abbreviations stand for functions of the variable, so with them it keeps its name.
        if (style == Style.ONE_VARIABLE
                || integral.from().isEmpty()
                || Trees.contains(integral, part -> part instanceof Expr.Root || isLong(part))) {
            return new Printed.Integral(
                    of(integral.integrand()), outer, integral.from().map(this::of), outer);
        }
        Printed.Symbol dummy = symbols.dummy(integrals++);
        introduced.add(dummy.name());
        variable = dummy;
        Printed integrand = of(integral.integrand());
        variable = outer;
        integrals--;
        return new Printed.Integral(integrand, dummy, integral.from().map(this::of), outer);
    }

    private boolean isLong(Expr part) {
        return abbreviation.apply(part).isPresent();
    }

    Printed power(Printed base, Scalar exponent) {
        if (exponent instanceof Rational r && r.signum() < 0) {
            return Term.of(power(base, r.negate())).inverse();
        }
        if (base instanceof Printed.Sqrt root && exponent.equals(Rational.HALF)) {
            return power(root.radicand(), Rational.of(1, 4));
        }
        if (base instanceof Printed.Power root
                && root.exponent().equals(Term.of(Rational.of(1, 3)))
                && exponent.equals(Rational.HALF)) {
            return power(root.base(), Rational.of(1, 6));
        }
        if (base instanceof Term unit
                && unit.isNumber()
                && !unit.coefficient().isInteger()
                && unit.coefficient().numerator().equals(BigInteger.ONE)) {
            return Term.of(power(Term.of(unit.coefficient().inverse()), exponent))
                    .inverse();
        }
        if (exponent.equals(Rational.HALF)) {
            return new Printed.Sqrt(base);
        }
        return exponent.isOne() ? base : new Printed.Power(base, parameter(exponent));
    }

    private Printed of(Polynomial polynomial, Printed in) {
        return Terms.polynomial(all(polynomial.coefficients()), in, style != Style.EQUATION);
    }

    /** A constant that may be abbreviated. */
    private Printed parameter(Scalar value) {
        return of(new Expr.Constant(value));
    }

    private List<Printed> all(List<Scalar> values) {
        return values.stream().map(this::of).toList();
    }

    Printed of(Scalar value) {
        return Terms.tidySum(
                value instanceof Algebraic
                        ? new RadicalLayout(parameters, this::generatorTo).terms(value)
                        : parameters.terms(value));
    }

    private Printed generatorTo(Extension extension, int power) {
        if (extension.equals(Extension.I)) {
            return Printed.Unit.I;
        }
        Optional<Scalar> radicand = Generators.radicand(extension);
        if (radicand.isPresent()) {
            Expr root =
                    new Expr.Named(ROOT, new Expr.Power(Exprs.of(radicand.get()), Rational.of(1, extension.degree())));
            return abbreviation
                    .apply(root)
                    .map(name -> power(name, Rational.of(power)))
                    .orElseGet(() -> power(of(radicand.get()), Rational.of(power, extension.degree())));
        }
        if (extension.index().isPresent()) {
            Printed.Symbol z = symbols.indeterminate();
            introduced.add(z.name());
            Printed polynomial = Terms.sum(
                    Terms.falling(all(extension.minimalPolynomial().primitive().coefficients()), z));
            return Terms.power(
                    new Printed.IndexedRoot(polynomial, z, extension.index().getAsInt(), symbols.near(extension)),
                    power);
        }
        Printed.Symbol symbol = symbols.generator(extension);
        if (!relations.containsKey(symbol)) {
            define(symbol, all(extension.minimalPolynomial().primitive().coefficients()));
        }
        return Terms.power(symbol, power);
    }

    private Printed define(Printed.Symbol root, List<Printed> coefficients) {
        introduced.add(root.name());
        relations.put(root, Terms.sum(Terms.falling(coefficients, root)));
        return root;
    }
}

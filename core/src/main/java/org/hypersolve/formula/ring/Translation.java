package org.hypersolve.formula.ring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.ExpAndLog;

/**
 * Turns formulas into forms of one {@link Ring}. It knows exp and log itself, and asks the families about every other
 * function. It throws {@link Inexpressible} for a formula that it cannot express.
 */
public final class Translation {
    /** An integer power of a higher degree stays an atom. */
    private static final int MAX_EXPANDED_EXPONENT = 64;

    /** A function that is known by its derivative alone, at the argument z. */
    private record Primitive(Family family, List<Scalar> parameters, Form z, Atom atom) {}

    private final Ring ring;
    private final boolean byDefinitions;
    private final SpecialAtoms specials;
    private final List<Primitive> primitives = new ArrayList<>();
    private final Map<Expr, Form> known = new LinkedHashMap<>();

    private Translation(List<Expr> formulas, boolean byDefinitions) {
        List<Expr> nodes = new ArrayList<>();
        formulas.forEach(formula -> nodes.addAll(Trees.nodes(formula)));
        this.ring = new Ring(fieldOf(nodes));
        this.byDefinitions = byDefinitions;
        this.specials = new SpecialAtoms(this, byDefinitions ? withDefinitions(nodes) : nodes, byDefinitions);
    }

    /** A special function is known by its differential equation. */
    public static Translation of(List<Expr> formulas) {
        return new Translation(formulas, false);
    }

    /** A special function is known by its definition if it has one, and else by its equation of least order. */
    public static Translation byDefinitions(List<Expr> formulas) {
        return new Translation(formulas, true);
    }

    private static List<Expr> withDefinitions(List<Expr> nodes) {
        List<Expr> all = new ArrayList<>(nodes);
        for (int i = 0; i < all.size(); i++) {
            Families.applied(all.get(i))
                    .filter(function -> function.equation().isPresent())
                    .flatMap(Applied::definition)
                    .ifPresent(definition -> Trees.nodes(definition).stream()
                            .filter(node -> !all.contains(node))
                            .forEach(all::add));
        }
        return all;
    }

    /** The field of the root symbol, or else of the first square root inside an argument or a base. */
    private static FunctionField fieldOf(List<Expr> nodes) {
        for (Expr node : nodes) {
            if (node instanceof Expr.Root root) {
                return root.field();
            }
        }
        for (Expr node : nodes) {
            if (node instanceof Expr.Power || Families.applied(node).isPresent()) {
                for (Expr inner : Trees.nodes(Trees.children(node).get(0))) {
                    if (inner instanceof Expr.Power p
                            && p.base() instanceof Expr.Poly d
                            && !p.exponent().isInteger()
                            && p.exponent().multiply(2).isInteger()
                            && !isSquare(d.polynomial())) {
                        return FunctionField.ofSquareRoot(d.polynomial());
                    }
                }
            }
        }
        return FunctionField.RATIONAL;
    }

    private static boolean isSquare(Polynomial polynomial) {
        return polynomial.degree() % 2 == 0
                && Factoring.squareFree(polynomial).stream().allMatch(part -> part.multiplicity() % 2 == 0);
    }

    public Ring ring() {
        return ring;
    }

    SpecialAtoms specials() {
        return specials;
    }

    /** The formula and its derivatives up to an order. */
    public List<Form> jet(Expr formula, int order) {
        List<Form> derivatives = new ArrayList<>(List.of(of(formula)));
        for (int i = 0; i < order; i++) {
            derivatives.add(ring.derivative(derivatives.get(i)));
        }
        return derivatives;
    }

    public Form of(Expr expr) {
        FunctionField field = ring.field();
        if (expr instanceof Expr.Constant c) {
            return ring.constant(c.value());
        } else if (expr instanceof Expr.Poly p) {
            return Form.of(field.element(RationalFunction.of(p.polynomial())));
        } else if (expr instanceof Expr.Pi) {
            return ring.constant(Transcendentals.PI);
        } else if (expr instanceof Expr.Root root && root.field().equals(field)) {
            return Form.of(field.generator());
        } else if (expr instanceof Expr.Sum sum) {
            return Form.sum(
                    field,
                    sum.terms().stream()
                            .flatMap(term -> of(term).terms().stream())
                            .toList());
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(this::of)
                    .reduce(Form::multiply)
                    .orElseThrow();
        } else if (expr instanceof Expr.Power p) {
            return power(of(p.base()), p.exponent());
        }
        Form value = known.get(expr);
        if (value == null) {
            value = function(expr);
            known.put(expr, value);
        }
        return value;
    }

    /** The same for the argument of a special function, which comes up again and again. */
    Form argument(Expr expr) {
        Form value = known.get(expr);
        if (value == null) {
            value = of(expr);
            known.put(expr, value);
        }
        return value;
    }

    private Form power(Form base, Scalar exponent) {
        return exponent instanceof Rational e
                        && e.isInteger()
                        && e.abs().compareTo(Rational.of(MAX_EXPANDED_EXPONENT)) <= 0
                ? ring.integerPower(base, e.intValueExact())
                : ring.power(base, exponent);
    }

    private Form function(Expr expr) {
        if (expr instanceof Expr.Named part) {
            return argument(part.value());
        } else if (expr instanceof Expr.Raised raised) {
            return ring.exp(of(raised.exponent()).multiply(ring.log(of(raised.base()))));
        } else if (expr instanceof Expr.Integral integral) {
            return ring.of(ring.symbol(() -> expr, () -> of(integral.integrand())));
        } else if (expr instanceof Expr.Arbitrary f) {
            return ring.of(ring.symbol(() -> expr, () -> of(new Expr.Arbitrary(f.name(), f.derivative() + 1))));
        }
        return applied(Families.applied(expr).orElseThrow(() -> new Inexpressible("two different root symbols")));
    }

    private Form applied(Applied function) {
        if (function.family() instanceof ExpAndLog family) {
            return family == ExpAndLog.EXP ? ring.exp(of(function.argument())) : ring.log(of(function.argument()));
        }
        Optional<Expr> definition = byDefinitions
                        || !(function.family().isPrimitive()
                                || specials.equation(function).isPresent())
                ? function.definition()
                : Optional.empty();
        if (definition.isPresent()) {
            return of(definition.get());
        }
        return specials.equation(function).isPresent() ? specials.of(function) : primitive(function);
    }

    private Form primitive(Applied function) {
        Form z = of(function.argument());
        for (Primitive other : primitives) {
            if (other.family().equals(function.family())
                    && other.parameters().equals(function.parameters())
                    && Ring.isSame(other.z(), z)) {
                return ring.of(other.atom());
            }
        }
        Atom atom = ring.symbol(function::formula, () -> {
            Form slope = ring.derivative(z);
            return slope.isZero()
                    ? slope
                    : slope.multiply(
                            of(function.derivative().orElseThrow(() -> new Inexpressible("no derivative is known"))));
        });
        primitives.add(new Primitive(function.family(), function.parameters(), z, atom));
        return ring.of(atom);
    }
}

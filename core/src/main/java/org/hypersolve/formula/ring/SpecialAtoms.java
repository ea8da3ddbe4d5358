package org.hypersolve.formula.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Contiguity;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.Ladder;
import org.hypersolve.operator.Operator;

/**
 * Expresses the special functions of a translation. One of order n gets atoms for its first n derivatives by its own
 * argument, and its equation gives the next. Its contiguous neighbours are written in the same atoms.
 */
final class SpecialAtoms {
    /** Parameters that are further apart are not connected. */
    private static final int MAX_CHAIN = 24;

    /** A function F(z) that has atoms, with L(F) = side. */
    record Special(Applied function, Operator equation, Expr side, Form z, Form slope, List<Atom> atoms) {}

    /** A function as an operator, of lower order than the equation, applied to one that has atoms. */
    private record Coordinates(Special special, Operator operator) {}

    private final Translation translation;
    private final boolean byLeastOrder;
    private final Set<Expr> neighbours = new LinkedHashSet<>();
    private final Map<Applied, Optional<Operator>> equations = new LinkedHashMap<>();
    private final List<Special> specials = new ArrayList<>();

    SpecialAtoms(Translation translation, List<Expr> nodes, boolean byLeastOrder) {
        this.translation = translation;
        this.byLeastOrder = byLeastOrder;
        List<Applied> functions = nodes.stream()
                .flatMap(node -> Families.applied(node).stream())
                .map(SpecialAtoms::unnamed)
                .distinct()
                .filter(f -> equation(f).isPresent())
                .toList();
        functions.forEach(function -> neighbours.add(function.formula()));
        functions.forEach(function -> connect(function, functions));
    }

    /** Neighbours are known by their equal arguments, of which only one may bear a name for display. */
    private static Applied unnamed(Applied function) {
        return function.argument() instanceof Expr.Named named ? function.at(named.value()) : function;
    }

    /** Adds the functions between this one and the lowest parameters of those that differ from it by integers. */
    private void connect(Applied function, List<Applied> functions) {
        if (function.parameters().isEmpty() && function.family() instanceof Ladder ladder) {
            // So E is written by K, whose Wronskian is known, though K itself may not occur.
            Ladder.Rung rung = ladder.rung(List.of());
            neighbours.add(rung.family().of(rung.parameters(), function.argument()));
        }
        int[] excess = new int[function.parameters().size()];
        for (Applied other : functions) {
            List<Scalar> shifts =
                    other.family().equals(function.family()) && other.argument().equals(function.argument())
                            ? IntStream.range(0, excess.length)
                                    .mapToObj(i -> function.parameter(i).subtract(other.parameter(i)))
                                    .toList()
                            : List.of();
            if (shifts.stream()
                    .allMatch(s -> s instanceof Rational n
                            && n.isInteger()
                            && n.abs().compareTo(Rational.of(MAX_CHAIN)) <= 0)) {
                for (int i = 0; i < shifts.size(); i++) {
                    excess[i] = Math.max(excess[i], ((Rational) shifts.get(i)).intValueExact());
                }
            }
        }
        List<Scalar> parameters = new ArrayList<>(function.parameters());
        while (Arrays.stream(excess).anyMatch(e -> e > 0)) {
            boolean together = Arrays.stream(excess).allMatch(e -> e > 0);
            boolean lowered = false;
            for (int i = 0; i < excess.length && (together || !lowered); i++) {
                if (excess[i] > 0) {
                    excess[i]--;
                    parameters.set(i, parameters.get(i).add(-1));
                    lowered = true;
                }
            }
            neighbours.add(function.family().of(List.copyOf(parameters), function.argument()));
        }
    }

    Optional<Operator> equation(Applied function) {
        return equations.computeIfAbsent(function.at(Exprs.X), Applied::equation);
    }

    List<Special> all() {
        return List.copyOf(specials);
    }

    Form of(Applied function) {
        Coordinates coordinates = coordinates(unnamed(function));
        return apply(coordinates.operator(), coordinates.special());
    }

    private Coordinates coordinates(Applied function) {
        Optional<Contiguity> relation = Contiguity.among(function.formula(), neighbours);
        if (relation.isPresent()) {
            Coordinates neighbour =
                    coordinates(Families.applied(relation.get().neighbour()).orElseThrow());
            Special special = neighbour.special();
            Operator.Division division =
                    relation.get().operator().compose(neighbour.operator()).divideOnRight(special.equation());
            if ((division.quotient().isZero() || special.side().equals(Exprs.ZERO))
                    && !hasPole(division.remainder(), special.z())) {
                return new Coordinates(special, division.remainder());
            }
        }
        return new Coordinates(special(function), Operator.ONE);
    }

    private static boolean hasPole(Operator operator, Form z) {
        return z.inField()
                .flatMap(Ring::scalar)
                .filter(point -> operator.coefficients().stream()
                        .anyMatch(c -> c.denominator().evaluate(point).isZero()))
                .isPresent();
    }

    private Special special(Applied function) {
        Ring ring = translation.ring();
        Form z = translation.argument(function.argument());
        for (Special other : specials) {
            if (other.function().at(function.argument()).equals(function) && Ring.isSame(other.z(), z)) {
                return other;
            }
        }
        Optional<LinearEquation> lower =
                byLeastOrder ? function.family().lowerEquation(function.parameters()) : Optional.empty();
        Operator equation = lower.flatMap(LinearEquation::operator)
                .or(() -> equation(function))
                .orElseThrow();
        Expr side = lower.map(e -> Composition.of(e.rightSide(), function.argument()))
                .orElseGet(function::rightSide);
        Special special = new Special(function, equation, side, z, ring.derivative(z), new ArrayList<>());
        for (int k = 0; k < equation.order(); k++) {
            int order = k;
            special.atoms().add(ring.symbol(() -> derivative(function, order), () -> next(special, order)));
        }
        specials.add(special);
        return special;
    }

    private static Expr derivative(Applied function, int order) {
        return order < 2
                ? order == 0
                        ? function.formula()
                        : function.derivative().orElseThrow(() -> new Inexpressible("the derivative has no name"))
                : Composition.of(
                        Differentiation.jet(function.at(Exprs.X).formula(), order)
                                .get(order),
                        function.argument());
    }

    /** The derivative by x of the atom for the given order. */
    private Form next(Special special, int order) {
        if (special.slope().isZero()) {
            return special.slope();
        }
        Form byArgument = order + 1 < special.atoms().size()
                ? translation.ring().of(special.atoms().get(order + 1))
                : translation.of(special.side()).subtract(apply(special.equation(), special));
        return byArgument.multiply(special.slope(), translation.ring().products()::multiply);
    }

    /** The terms of the operator that have atoms, applied to the function. */
    private Form apply(Operator operator, Special special) {
        Ring ring = translation.ring();
        Form sum = Form.zero(ring.field());
        for (int k = 0; k < special.atoms().size(); k++) {
            sum = sum.add(ring.at(operator.coefficient(k), special.z())
                    .multiply(ring.of(special.atoms().get(k))));
        }
        return sum;
    }
}

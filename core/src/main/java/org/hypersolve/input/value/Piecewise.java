package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.numeric.Approximations;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** Writes a function that is given by cases with unit steps. The first case that holds counts, and where none does it is 0. */
final class Piecewise {
    /** A value between two bounds; one that is absent is infinite. */
    private record Piece(Coefficient value, Optional<Scalar> from, Optional<Scalar> to) {}

    private static final Set<String> ALWAYS = Vocabulary.set("True true otherwise else");

    private final Evaluator evaluator;
    private final String variable;
    private final List<Piece> pieces = new ArrayList<>();

    private Piecewise(Evaluator evaluator, String variable) {
        this.evaluator = evaluator;
        this.variable = variable;
    }

    /** Reads Maple's and MATLAB's piecewise(test, value, ..., otherwise), Mathematica's If and Boole, and the pairs of the other systems. */
    static Coefficient of(Node.Call call, Evaluator evaluator, String variable) {
        Piecewise function = new Piecewise(evaluator, variable);
        List<Node> parts = new ArrayList<>();
        flatten(call.children(), parts);
        Limits.checkFunctionTerms(parts.size(), call);
        if (call.name().equals("Boole")) {
            parts.add(new Node.Numeral(Rational.ONE, call.span()));
        }
        // Tests in a row were joined by "and".
        List<List<Node>> groups = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (i == 0 || !isTest(parts.get(i)) || !isTest(parts.get(i - 1))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(parts.get(i));
        }
        for (int i = 0; i < groups.size(); i += 2) {
            List<Node> second = i + 1 < groups.size() ? groups.get(i + 1) : List.of();
            boolean testFirst = isTest(groups.get(i).get(0)) && !second.isEmpty();
            function.add(
                    (testFirst ? second : groups.get(i)).get(0), function.chained(testFirst ? groups.get(i) : second));
        }
        return function.steps(call);
    }

    /** a < t and t < b, in either order, as a < t < b. */
    private Optional<Node> chained(List<Node> tests) {
        if (tests.size() < 2) {
            return tests.stream().findFirst();
        }
        int lower = tests.get(0).children().get(0).isName(variable) ? 1 : 0;
        List<Node> sides = new ArrayList<>(tests.get(lower).children());
        List<Node> upper = tests.get(1 - lower).children();
        if (tests.size() > 2
                || sides.size() + upper.size() != 4
                || !sides.get(1).isName(variable)
                || !upper.get(0).isName(variable)) {
            throw noRange(tests.get(0));
        }
        sides.add(upper.get(1));
        return Optional.of(new Node.Call(Vocabulary.RISING, sides, tests.get(0).span()));
    }

    private InputException noRange(Node test) {
        return test.unsupported("A case needs a range of " + variable + ", such as 0 <= " + variable + " < 1.");
    }

    private static void flatten(List<Node> nodes, List<Node> parts) {
        for (Node node : nodes) {
            boolean conjunction = (node instanceof Node.Product
                            || node instanceof Node.Call call && call.name().equals("And"))
                    && node.children().stream().allMatch(Piecewise::isTest);
            if (node instanceof Node.Items || conjunction) {
                flatten(node.children(), parts);
            } else {
                parts.add(node);
            }
        }
    }

    private static boolean isTest(Node node) {
        return node instanceof Node.Call call && call.name().equals(Vocabulary.RISING);
    }

    private void add(Node value, Optional<Node> test) {
        Optional<Node> bars = test.filter(
                        node -> isTest(node) && node.children().size() == 2)
                .flatMap(node ->
                        node.children().stream().filter(this::isDistance).findFirst());
        if (bars.isPresent()) {
            addSymmetric(
                    evaluator.coefficient(value),
                    test.get().children(),
                    test.get().children().indexOf(bars.get()));
            return;
        }
        List<Node> sides = test.filter(node -> ALWAYS.stream().noneMatch(node::isName))
                .map(this::sides)
                .orElse(List.of());
        int at = IntStream.range(0, sides.size())
                .filter(i -> sides.get(i).isName(variable))
                .findFirst()
                .orElse(0);
        pieces.add(new Piece(evaluator.coefficient(value), bound(sides, at - 1), bound(sides, at + 1)));
    }

    private boolean isDistance(Node node) {
        return node instanceof Node.Call call
                && call.name().equalsIgnoreCase("abs")
                && call.children().size() == 1
                && call.children().get(0).isName(variable);
    }

    /** For |x| < a, or a < |x|. */
    private void addSymmetric(Coefficient value, List<Node> sides, int bars) {
        Optional<Scalar> right = Optional.of(evaluator.constant(sides.get(1 - bars)));
        Optional<Scalar> left = right.map(Scalar::negate);
        pieces.addAll(
                bars == 0
                        ? List.of(new Piece(value, left, right))
                        : List.of(new Piece(value, Optional.empty(), left), new Piece(value, right, Optional.empty())));
    }

    private List<Node> sides(Node test) {
        List<Node> sides = test.children();
        if (!isTest(test)
                || sides.size() > 3
                || !(sides.get(1).isName(variable)
                        || (sides.size() == 2 && sides.get(0).isName(variable)))) {
            throw noRange(test);
        }
        return sides;
    }

    private Optional<Scalar> bound(List<Node> sides, int i) {
        return i < 0 || i >= sides.size() || Vocabulary.INFINITY.stream().anyMatch(sides.get(i)::mentions)
                ? Optional.empty()
                : Optional.of(evaluator.constant(sides.get(i)));
    }

    private Coefficient steps(Located where) {
        List<Scalar> joints = new ArrayList<>(pieces.stream()
                .flatMap(piece -> Stream.concat(piece.from().stream(), piece.to().stream()))
                .distinct()
                .toList());
        joints.sort((a, b) -> sign(a.subtract(b), where));
        Coefficient sum = valueAfter(-1, joints);
        for (int i = 0; i < joints.size(); i++) {
            Coefficient step = Coefficient.of(Exprs.call(Expr.Fn.STEP, Exprs.of(Polynomial.withRoot(joints.get(i)))));
            sum = sum.add(valueAfter(i, joints)
                    .add(valueAfter(i - 1, joints).negate())
                    .multiply(step));
        }
        return sum;
    }

    /** Parameters count as positive here, as a time of switching is. */
    private static int sign(Scalar difference, Located where) {
        double value = Approximations.of(
                        difference instanceof Parametric p
                                        && Parametric.namesIn(p).equals(Parametric.namesIn(Transcendentals.PI))
                                ? p.evaluate(name -> Rational.of(245_850_922, 78_256_779))
                                : difference)
                .re();
        if (!Double.isNaN(value)) {
            return (int) Math.signum(value);
        }
        if (difference instanceof Parametric p
                && p.numerator().size() == 1
                && p.denominator().isConstant()
                && Parametric.namesIn(p).stream().noneMatch(Transcendentals::isSymbol)) {
            return p.numerator().leading().signum();
        }
        throw where.unsupported(
                "The order of the points between these cases is not known. Write the function with Heaviside.");
    }

    private Coefficient valueAfter(int joint, List<Scalar> joints) {
        return pieces.stream()
                .filter(piece -> piece.from().map(joints::indexOf).orElse(-1) <= joint
                        && joint < piece.to().map(joints::indexOf).orElse(joints.size()))
                .map(Piece::value)
                .findFirst()
                .orElse(Coefficient.ZERO);
    }
}

package org.hypersolve.input.value;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.bessel.BesselFunction;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.SpecialCalls;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** Finds what a call of something other than an unknown stands for, and refuses by name what it does not know. */
record FunctionCalls(Evaluator evaluator, NamedFunctions named, Scope scope, String variable, List<String> unknowns) {
    /** Functions of other systems that an answer can hold under an integral. */
    private static final Set<String> OPAQUE = Vocabulary.set(
            "floor Floor ceil ceiling Ceiling LambertW ProductLog digamma SquareWave SawtoothWave TriangleWave");

    Coefficient of(Node.Call call) {
        String name = call.name();
        Node first = call.children().get(0);
        if (name.equals("S") && call.children().size() == 1 && !first.contains(Node.Name.class::isInstance)) {
            return evaluator.coefficient(first);
        } else if (name.equalsIgnoreCase("piecewise") || name.equals("If") || name.equals("Boole")) {
            scope.notes().add("The cases are written with unit steps; where none holds, the function is 0.");
            return Piecewise.of(call, evaluator, variable);
        } else if (name.startsWith(SpecialCalls.PREFIX)) {
            return named.special(
                    Families.named(name.substring(SpecialCalls.PREFIX.length())),
                    arguments(call, "a special function"),
                    call);
        } else if (Vocabulary.INTEGRALS.contains(name)) {
            if (!scope.isAnswer()) {
                throw call.unsupported(
                        "An equation with an integral is out of scope: work it out, or differentiate the equation.");
            }
            return Antiderivatives.of(call, scope, variable);
        }
        return FunctionNames.plain(name).map(plain -> known(plain, call)).orElseGet(() -> arbitrary(call));
    }

    /** A function of the variable, at the one argument of a call. */
    Coefficient at(Coefficient function, Node.Call call) {
        Coefficient argument = arguments(call, call.name()).get(0);
        try {
            Expr value = Composition.of(function.formula(), argument.formula());
            return argument.constant().isPresent() ? Coefficient.of(Transcendentals.of(value)) : Coefficient.of(value);
        } catch (Inexpressible | ArithmeticException undefined) {
            throw call.invalid("The function has no value at this argument.");
        }
    }

    /** The u of |u|, for a logarithm or a power, which changes only by a constant where u changes its sign. */
    Node withoutBars(Node node) {
        if (!(node instanceof Node.Call call)
                || !call.name().equalsIgnoreCase("abs")
                || call.children().size() != 1
                || !call.mentions(variable)) {
            return node;
        }
        scope.notes()
                .add(
                        "The absolute value under a logarithm or a power is left out, so this holds where its argument is positive.");
        return call.children().get(0);
    }

    private Coefficient known(String plain, Node.Call call) {
        Node.Call read = plain.equals("log") || (plain.equals("sqrt") && scope.isAnswer())
                ? (Node.Call) call.map(this::withoutBars)
                : call;
        List<Coefficient> arguments = arguments(read, call.name());
        return Optional.of(arguments)
                .filter(list -> !list.isEmpty())
                .flatMap(list -> named.apply(plain, list, call))
                .orElseThrow(() -> call.invalid(call.name() + " is not read with " + arguments.size()
                        + (arguments.size() == 1 ? " argument." : " arguments.")));
    }

    private List<Coefficient> arguments(Node.Call call, String function) {
        if (unknowns.stream().anyMatch(call::mentions)) {
            throw Arithmetic.nonlinear(call, "the unknown function is inside " + function);
        }
        return call.children().stream().map(evaluator::coefficient).toList();
    }

    private Coefficient arbitrary(Node.Call call) {
        String name = call.name();
        if (name.equals(Vocabulary.RISING) || name.equals("assume")) {
            throw call.invalid("An inequality cannot stand inside an expression.");
        }
        if (OPAQUE.contains(name) && call.children().size() == 1 && call.mentions(variable) && !scope.isAnswer()) {
            scope.notes().add("Nothing is known here of " + name + ", so it is taken as an arbitrary function.");
            return at(Coefficient.of(new Expr.Arbitrary(name, 0)), call);
        }
        boolean symbol = !Vocabulary.isCall(name)
                && Spelling.isSymbol(name)
                && call.children().size() == 1
                && !name.equals(variable);
        if (symbol && name.length() == 3 && name.startsWith("J_") && Characters.isDigit(name.charAt(2))) {
            scope.notes().add(name + " is read as Bessel's function.");
            return named.special(
                    BesselFunction.J,
                    List.of(
                            Coefficient.of(Rational.of(name.charAt(2) - '0')),
                            arguments(call, name).get(0)),
                    call);
        }
        if (symbol && call.children().get(0).isName(variable)) {
            scope.notes()
                    .add(name + "(" + variable + ") is read as an arbitrary function. For a product, write a star.");
            return Coefficient.of(new Expr.Arbitrary(name, 0));
        }
        if (symbol && unknowns.stream().anyMatch(call::mentions)) {
            throw Arithmetic.nonlinear(call, "the unknown function is inside " + name);
        }
        if (symbol && (call.mentions(variable) || name.equals("f"))) {
            scope.notes().add(name + "(...) is read as an arbitrary function. For a product, write a star.");
            return at(Coefficient.of(new Expr.Arbitrary(name, 0)), call);
        }
        throw call.unsupported(
                symbol
                        ? "The function " + name
                                + " is not defined, so it can only be taken at the variable. If this is a product, write "
                                + name + "*(...)."
                        : "The function " + name + " is not known here.");
    }
}

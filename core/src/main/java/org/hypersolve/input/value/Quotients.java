package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Node.Link;

/** Decides where a denominator ends that has no brackets, as in y/4x, and says so. */
public final class Quotients {
    private final Node.Product product;
    private final Scope scope;
    private final String variable;
    /** Whether the factor before joined a denominator. */
    private boolean below;

    Quotients(Node.Product product, Scope scope, String variable) {
        this.product = product;
        this.scope = scope;
        this.variable = variable;
    }

    /** The tree with every divisor linked as one. */
    public static Node marked(Node node, List<String> unknowns, String variable, Scope scope) {
        if (!node.contains(part -> part instanceof Node.Product p && p.links().contains(Link.OVER))) {
            return node;
        }
        Node mapped = node.map(child -> marked(child, unknowns, variable, scope));
        if (!(node instanceof Node.Product product)) {
            return mapped;
        }
        Quotients quotients = new Quotients(product, scope, variable);
        List<Link> links = new ArrayList<>(List.of(Link.TIMES));
        for (Node factor : product.children().subList(1, product.children().size())) {
            boolean coefficient = !factor.hasOperator() && unknowns.stream().noneMatch(factor::mentions);
            links.add(quotients.divides(links.size(), coefficient) ? Link.OVER : Link.TIMES);
        }
        return new Node.Product(mapped.children(), links, node.span());
    }

    /** Whether a factor divides; to be asked of each in turn, from the second. */
    boolean divides(int i, boolean isCoefficient) {
        List<Link> links = product.links();
        boolean doubtful = links.get(i) == Link.TIGHT && isCoefficient && (below || links.get(i - 1) == Link.OVER);
        below = doubtful && (below || !isNumberOverNumber(i - 1)) && !followsPrefactor(i);
        if (doubtful) {
            scope.notes()
                    .add("In " + product.excerpt(scope.text()) + ", "
                            + product.children().get(i).excerpt(scope.text()) + " is read as "
                            + (below ? "part of the denominator." : "a factor of the numerator."));
        }
        return below || links.get(i) == Link.OVER;
    }

    private boolean isNumberOverNumber(int denominator) {
        Node numerator = product.children().get(denominator - 1);
        return product.children().get(denominator) instanceof Node.Numeral
                && (numerator instanceof Node.Negation negation ? negation.operand() : numerator)
                        instanceof Node.Numeral;
    }

    /** A fraction of constants ends before a bracket or a function of the variable, as in 2m/h^2(E − x) and a/2sin(x). */
    private boolean followsPrefactor(int i) {
        Node factor = product.children().get(i);
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        int line = product.links().subList(0, i).lastIndexOf(Link.OVER);
        List<Node> denominator = product.children().subList(line, i);
        boolean bracket = base instanceof Node.Sum
                && denominator.stream().anyMatch(node -> node.contains(Node.Name.class::isInstance));
        boolean function = base instanceof Node.Call || base.isName("e");
        return (bracket || function)
                && (factor.mentions(variable) || base.contains(Node.Call.class::isInstance))
                && denominator.stream().noneMatch(node -> node.mentions(variable));
    }
}

package org.hypersolve.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;

/** Walks over formulas. */
public final class Trees {
    private Trees() {}

    public static List<Expr> children(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            return sum.terms();
        } else if (expr instanceof Expr.Product product) {
            return product.factors();
        } else if (expr instanceof Expr.Power power) {
            return List.of(power.base());
        } else if (expr instanceof Expr.Call call) {
            return List.of(call.argument());
        } else if (expr instanceof Expr.Bessel bessel) {
            return List.of(bessel.argument());
        } else if (expr instanceof Expr.Hypergeometric f) {
            return List.of(f.argument());
        } else if (expr instanceof Expr.Special special) {
            return List.of(special.argument());
        } else if (expr instanceof Expr.Raised raised) {
            return List.of(raised.base(), raised.exponent());
        } else if (expr instanceof Expr.Tuple tuple) {
            return tuple.components();
        } else if (expr instanceof Expr.Integral integral) {
            return List.of(integral.integrand());
        }
        return expr instanceof Expr.Named named ? List.of(named.value()) : List.of();
    }

    /** Rebuilds a node around the images of its children. */
    public static Expr mapChildren(Expr expr, UnaryOperator<Expr> function) {
        List<Expr> mapped = new ArrayList<>(children(expr));
        mapped.replaceAll(function);
        if (expr instanceof Expr.Sum) {
            return Exprs.sum(mapped);
        } else if (expr instanceof Expr.Product) {
            return Exprs.product(mapped);
        } else if (expr instanceof Expr.Power power) {
            return Exprs.power(mapped.get(0), power.exponent());
        } else if (expr instanceof Expr.Call call) {
            return Exprs.call(call.function(), mapped.get(0));
        } else if (expr instanceof Expr.Bessel bessel) {
            return new Expr.Bessel(bessel.kind(), bessel.order(), mapped.get(0));
        } else if (expr instanceof Expr.Hypergeometric f) {
            return Exprs.hypergeometric(f.upper(), f.lower(), mapped.get(0));
        } else if (expr instanceof Expr.Special special) {
            return special.family().of(special.parameters(), mapped.get(0));
        } else if (expr instanceof Expr.Raised) {
            return Exprs.raised(mapped.get(0), mapped.get(1));
        } else if (expr instanceof Expr.Tuple) {
            return Exprs.tuple(mapped);
        } else if (expr instanceof Expr.Integral integral) {
            return new Expr.Integral(mapped.get(0), integral.from());
        }
        return expr instanceof Expr.Named named ? Exprs.named(named.name(), mapped.get(0)) : expr;
    }

    /** Applies a function to each component of a system's solution, or to the one formula. */
    public static Expr mapComponents(Expr solution, UnaryOperator<Expr> function) {
        return Exprs.tuple(Exprs.componentsOf(solution).stream().map(function).toList());
    }

    /** Every node, parents first. */
    public static List<Expr> nodes(Expr expr) {
        List<Expr> all = new ArrayList<>(List.of(expr));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(children(all.get(i)));
        }
        return all;
    }

    /** Every constant, coefficient, exponent and parameter of a function in the formula. */
    public static List<Scalar> scalars(Expr expr) {
        List<Scalar> all = new ArrayList<>();
        for (Expr node : nodes(expr)) {
            if (node instanceof Expr.Constant c) {
                all.add(c.value());
            } else if (node instanceof Expr.Poly p) {
                all.addAll(p.polynomial().coefficients());
            } else if (node instanceof Expr.Power p) {
                all.add(p.exponent());
            } else if (node instanceof Expr.Bessel b) {
                all.add(b.order());
            } else if (node instanceof Expr.Hypergeometric f) {
                all.addAll(f.upper());
                all.addAll(f.lower());
            } else if (node instanceof Expr.Special special) {
                all.addAll(special.parameters());
            } else if (node instanceof Expr.Integral integral) {
                integral.from().ifPresent(all::add);
            }
        }
        return all;
    }

    public static boolean contains(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr child : children(expr)) {
            if (contains(child, test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the variable is absent. */
    public static boolean isConstant(Expr expr) {
        return !contains(
                expr,
                e -> e instanceof Expr.Poly
                        || e instanceof Expr.Root
                        || e instanceof Expr.Integral
                        || e instanceof Expr.Arbitrary);
    }

    /** The product of the factors without the variable. */
    public static Expr constantPart(Expr product) {
        return Exprs.product(
                Exprs.factorsOf(product).stream().filter(Trees::isConstant).toList());
    }

    /** The product of the factors with the variable. */
    public static Expr variablePart(Expr product) {
        return Exprs.product(Exprs.factorsOf(product).stream()
                .filter(factor -> !isConstant(factor))
                .toList());
    }

    /** About the number of characters in print; for choosing the shortest of several forms. */
    public static int size(Expr expr) {
        int size = ownSize(expr);
        for (Expr child : children(expr)) {
            size += size(child);
        }
        return size;
    }

    private static int ownSize(Expr node) {
        if (node instanceof Expr.Constant c) {
            return size(c.value());
        } else if (node instanceof Expr.Poly p) {
            return size(p.polynomial());
        } else if (node instanceof Expr.Power p) {
            return p.exponent().equals(Rational.of(-1))
                    ? 0
                    : size(p.exponent()) + (p.exponent().isInteger() ? 1 : 3);
        } else if (node instanceof Expr.Hypergeometric f) {
            int size = 16;
            for (List<Scalar> parameters : List.of(f.upper(), f.lower())) {
                for (Scalar parameter : parameters) {
                    size += size(parameter);
                }
            }
            return size;
        } else if (node instanceof Expr.Sum || node instanceof Expr.Product) {
            return children(node).size() + (node instanceof Expr.Sum ? 1 : -1);
        }
        return node instanceof Expr.Named ? 0 : node instanceof Expr.Root ? 1 : 6;
    }

    public static int size(Polynomial polynomial) {
        int size = 0;
        int terms = 0;
        for (int i = 0; i <= polynomial.degree(); i++) {
            Scalar c = polynomial.coefficient(i);
            if (!c.isZero()) {
                c = c instanceof Rational r ? r.abs() : c;
                size += (i == 0 ? size(c) : c.isOne() ? 0 : size(c) + 1) + Math.min(2 * i - 1, 3) + (i == 0 ? 1 : 0);
                terms++;
            }
        }
        return terms > 1 ? size + terms + 1 : size;
    }

    public static int size(Scalar value) {
        if (value instanceof Rational r) {
            return digits(r.numerator()) + (r.isInteger() ? 0 : 1 + digits(r.denominator())) + (r.signum() < 0 ? 1 : 0);
        }
        if (value instanceof Algebraic a) {
            return size(a.polynomial()) + size(a.extension().minimalPolynomial());
        }
        return value.toString().length();
    }

    private static int digits(BigInteger n) {
        return n.bitLength() < 63 ? Long.toString(Math.abs(n.longValue())).length() : n.bitLength() * 3 / 10 + 1;
    }

    /** The shortest; the earlier one in a tie. */
    public static Expr shortest(Expr first, Expr second) {
        return size(second) < size(first) ? second : first;
    }
}

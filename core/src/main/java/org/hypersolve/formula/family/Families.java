package org.hypersolve.formula.family;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.bessel.AiryDerivative;
import org.hypersolve.formula.family.bessel.AiryFunction;
import org.hypersolve.formula.family.bessel.BesselFunction;
import org.hypersolve.formula.family.bessel.LommelFunction;
import org.hypersolve.formula.family.bessel.SphericalBessel;
import org.hypersolve.formula.family.confluent.CoulombFunction;
import org.hypersolve.formula.family.confluent.ParabolicCylinder;
import org.hypersolve.formula.family.confluent.TricomiFunction;
import org.hypersolve.formula.family.confluent.WhittakerFunction;
import org.hypersolve.formula.family.elementary.Circular;
import org.hypersolve.formula.family.elementary.Distribution;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.family.elementary.Hyperbolic;
import org.hypersolve.formula.family.elementary.InverseCircular;
import org.hypersolve.formula.family.elementary.InverseHyperbolic;
import org.hypersolve.formula.family.heun.HeunFunction;
import org.hypersolve.formula.family.heun.MapleHeunD;
import org.hypersolve.formula.family.heun.MathieuFunction;
import org.hypersolve.formula.family.hypergeometric.MeijerG;
import org.hypersolve.formula.family.hypergeometric.Pfq;
import org.hypersolve.formula.family.integral.EllipticIntegral;
import org.hypersolve.formula.family.integral.ErrorFunction;
import org.hypersolve.formula.family.integral.ExponentialIntegral;
import org.hypersolve.formula.family.integral.FresnelIntegral;
import org.hypersolve.formula.family.integral.GammaFunction;
import org.hypersolve.formula.family.integral.SineIntegral;
import org.hypersolve.formula.family.orthogonal.ChebyshevFunction;
import org.hypersolve.formula.family.orthogonal.GegenbauerFunction;
import org.hypersolve.formula.family.orthogonal.HermiteFunction;
import org.hypersolve.formula.family.orthogonal.JacobiFunction;
import org.hypersolve.formula.family.orthogonal.LaguerreFunction;
import org.hypersolve.formula.family.orthogonal.LegendreFunction;

/** Lists the families, and finds that of a formula. */
public final class Families {
    /** One line for each class. A class of infinitely many families, such as pFq, lists the usual ones. */
    private static final List<Family> ALL = Stream.<Family[]>of(
                    ExpAndLog.values(),
                    Circular.values(),
                    Hyperbolic.values(),
                    InverseCircular.values(),
                    InverseHyperbolic.values(),
                    Distribution.values(),
                    GammaFunction.values(),
                    ErrorFunction.values(),
                    ExponentialIntegral.values(),
                    SineIntegral.values(),
                    FresnelIntegral.values(),
                    LommelFunction.values(),
                    AiryFunction.values(),
                    AiryDerivative.values(),
                    BesselFunction.values(),
                    SphericalBessel.values(),
                    EllipticIntegral.values(),
                    LegendreFunction.values(),
                    GegenbauerFunction.values(),
                    ChebyshevFunction.values(),
                    JacobiFunction.values(),
                    HermiteFunction.values(),
                    LaguerreFunction.values(),
                    TricomiFunction.values(),
                    WhittakerFunction.values(),
                    ParabolicCylinder.values(),
                    CoulombFunction.values(),
                    HeunFunction.values(),
                    MapleHeunD.values(),
                    MathieuFunction.values(),
                    Pfq.usual())
            .flatMap(Arrays::stream)
            .toList();

    private static final Map<Expr.Fn, Family> CALLS = new TreeMap<>();

    static {
        for (Family family : ALL) {
            if (family instanceof CallFamily call) {
                CALLS.put(call.function(), family);
            }
        }
    }

    private Families() {}

    public static List<Family> all() {
        return ALL;
    }

    public static Family of(Expr.Fn function) {
        return Objects.requireNonNull(CALLS.get(function));
    }

    /** The family of this {@link Family#name}. */
    public static Family named(String name) {
        return ALL.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .or(() -> MeijerG.named(name))
                .or(() -> GivenFunction.named(name))
                .orElseGet(() -> Pfq.named(name));
    }

    /** The node as a function at an argument, if it is one. */
    public static Optional<Applied> applied(Expr node) {
        if (node instanceof Expr.Call call) {
            return Optional.of(new Applied(of(call.function()), List.of(), call.argument()));
        } else if (node instanceof Expr.Bessel f) {
            return Optional.of(new Applied(BesselFunction.of(f.kind()), List.of(f.order()), f.argument()));
        } else if (node instanceof Expr.Hypergeometric f) {
            return Optional.of(Pfq.applied(f.upper(), f.lower(), f.argument()));
        }
        return node instanceof Expr.Special f
                ? Optional.of(new Applied(f.family(), f.parameters(), f.argument()))
                : Optional.empty();
    }

    /** Every function in the formula, outer ones first. */
    public static List<Applied> in(Expr formula) {
        return Trees.nodes(formula).stream()
                .flatMap(node -> applied(node).stream())
                .toList();
    }
}

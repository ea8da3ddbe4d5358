package example;

import org.hypersolve.Hypersolve;
import org.hypersolve.Result;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.report.Reports;

public final class Example {
    public static void main(String[] arguments) {
        Result result = Hypersolve.solve("x(1-x)y'' + (1-2x)y' = y/4");
        System.out.println(Reports.text(result, Syntax.MAPLE));
    }
}

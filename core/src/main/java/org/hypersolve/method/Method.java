package org.hypersolve.method;

import org.hypersolve.operator.SecondOrder;

/** A way to look for two independent solutions. What it finds is checked afterwards, by other code. */
@FunctionalInterface
public interface Method {
    Outcome solve(SecondOrder equation, Search search);
}

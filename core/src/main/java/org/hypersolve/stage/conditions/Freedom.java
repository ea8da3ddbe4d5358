package org.hypersolve.stage.conditions;

import java.util.Optional;
import org.hypersolve.stage.conditions.combination.SolutionFamily;

/**
 * What the conditions are proved to leave open.
 *
 * @param family all solutions that meet them, if constants are left and a formula was found
 */
public record Freedom(int constants, Optional<SolutionFamily> family) {
    public static final Freedom NONE = new Freedom(0, Optional.empty());

    static Freedom of(SolutionFamily family) {
        return new Freedom(family.directions().size(), Optional.of(family));
    }
}

package org.hypersolve.formula.numeric;

import java.util.List;

/**
 * A value of the variable, with the values that depend on the path taken to it.
 *
 * @param roots the formula's algebraic functions
 * @param slopes their recent rates of change, which tell two branches apart where they cross
 * @param integrals the formula's integrals, inner ones first; a prefix serves to evaluate the next integrand
 */
record Position(Complex x, List<Complex> roots, List<Complex> slopes, List<Complex> integrals) {
    Position withIntegrals(List<Complex> values) {
        return new Position(x, roots, slopes, values);
    }
}

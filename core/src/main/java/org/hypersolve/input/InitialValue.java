package org.hypersolve.input;

import org.hypersolve.algebra.Scalar;

/** The condition that a derivative of the function has a value at a point. */
public record InitialValue(Scalar point, int derivative, Scalar value) {}

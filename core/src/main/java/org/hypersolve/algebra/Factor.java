package org.hypersolve.algebra;

/** A monic, non-constant polynomial with its multiplicity. */
public record Factor(Polynomial polynomial, int multiplicity) {}

/** Functions of an integer, which a proposed formula for a sequence may hold. */
package org.hypersolve.formula.family.discrete;

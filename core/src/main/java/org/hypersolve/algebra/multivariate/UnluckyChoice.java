package org.hypersolve.algebra.multivariate;

/** A random prime or point turned out to be special; the algorithm starts again with others. */
final class UnluckyChoice extends RuntimeException {
    private static final long serialVersionUID = 1;

    static void unless(boolean lucky) {
        if (!lucky) {
            throw new UnluckyChoice();
        }
    }
}

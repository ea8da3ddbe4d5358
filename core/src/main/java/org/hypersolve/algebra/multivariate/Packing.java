package org.hypersolve.algebra.multivariate;

/**
 * Packs the exponents of a monomial into as few words as their bounds allow, the first variable highest. Monomials
 * within the bounds are then multiplied and compared a word at a time.
 */
final class Packing {
    private static final int WORD_BITS = 31;

    /** The number of words in a monomial. */
    final int length;

    private final int[] word;
    private final int[] shift;
    private final int[] mask;

    Packing(int[] bounds) {
        word = new int[bounds.length];
        shift = new int[bounds.length];
        mask = new int[bounds.length];
        int last = 0;
        int free = WORD_BITS;
        for (int v = 0; v < bounds.length; v++) {
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(bounds[v]);
            if (bits > free) {
                last++;
                free = WORD_BITS;
            }
            free -= bits;
            word[v] = last;
            shift[v] = free;
            mask[v] = (1 << bits) - 1;
        }
        length = last + 1;
    }

    /** Packs a run of monomials. */
    int[] pack(int[] exponents, int count) {
        int[] packed = new int[count * length];
        for (int i = 0, at = 0; i < count; i++) {
            for (int v = 0; v < word.length; v++) {
                packed[i * length + word[v]] |= exponents[at++] << shift[v];
            }
        }
        return packed;
    }

    /** Writes out the exponents of one monomial of a run. */
    void unpack(int[] packed, int index, int[] exponents) {
        for (int v = 0; v < word.length; v++) {
            exponents[v] = packed[index * length + word[v]] >> shift[v] & mask[v];
        }
    }
}

package org.vitrine.api.build;

/** How the growable arrays choose their next capacity. */
final class Growth {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Growth() {}

    static int capacity(int current, long needed) {
        if (needed > LONGEST_ARRAY) {
            throw new OutOfMemoryError(needed + " values do not fit in one array");
        }
        return (int) Math.min(LONGEST_ARRAY, Math.max(needed, current * 3L / 2 + 16));
    }
}

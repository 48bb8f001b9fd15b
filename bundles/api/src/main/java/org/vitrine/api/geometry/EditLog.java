package org.vitrine.api.geometry;

/** The latest edits of all buffers, so that a cache can tell whether any was to a buffer that it read. */
final class EditLog {
    private static final int LENGTH = 64;
    private static final long[] SERIALS = new long[LENGTH];
    private static final long[] EPOCHS = new long[LENGTH];
    private static volatile long epoch;

    /** The epoch of the newest edit that has left the log. */
    private static long forgotten;

    private EditLog() {}

    static long epoch() {
        return epoch;
    }

    /** A buffer has one entry, however often it changes. */
    static synchronized void note(long serial) {
        int slot = 0;
        for (int i = 1; i < LENGTH && SERIALS[slot] != serial; i++) {
            slot = SERIALS[i] == serial || EPOCHS[i] < EPOCHS[slot] ? i : slot;
        }
        forgotten = SERIALS[slot] == serial ? forgotten : EPOCHS[slot];
        SERIALS[slot] = serial;
        EPOCHS[slot] = epoch + 1;
        epoch = EPOCHS[slot];
    }

    static synchronized boolean mayHaveChanged(long firstSerial, long lastSerial, long since) {
        for (int i = 0; i < LENGTH; i++) {
            if (EPOCHS[i] > since && SERIALS[i] >= firstSerial && SERIALS[i] <= lastSerial) {
                return true;
            }
        }
        return forgotten > since;
    }
}

package org.vitrine.viewer.view;

/** Keeps a window fluid while its camera moves, by drawing drafts with as much detail as the time allows. */
final class Pace {
    private static final long STILL_NANOS = 150_000_000;
    private static final long LONGEST_PAUSE_NANOS = 8_000_000;
    private static final double SLOW_MILLIS = 30;
    private static final double DRAFT_MILLIS = 22;
    private static final float LEAST_DETAIL = 1e-4f;

    private volatile long movedNanos = System.nanoTime() - STILL_NANOS;
    private volatile boolean movedSinceFrame;
    private double fullMillis;
    private float detail = 1;
    private boolean drafted;
    private boolean tuned;

    /**
     * Returns the least time between frames, for drivers that do not wait for the screen. It is a little less than the
     * screen's period, so that it never holds back one that does.
     */
    static long shortestNanos(int refreshHertz) {
        return Math.min(LONGEST_PAUSE_NANOS, 900_000_000L / Math.max(1, refreshHertz));
    }

    /** Notes that the camera moved; any thread may call it. */
    void moved() {
        movedNanos = System.nanoTime();
        movedSinceFrame = true;
    }

    /** Starts afresh with a new scene. */
    void reset() {
        fullMillis = 0;
        tuned = false;
    }

    boolean isSlow() {
        return fullMillis > SLOW_MILLIS;
    }

    /** Tells whether the frame that starts now should be a draft. */
    boolean startFrame(boolean held) {
        boolean moving = movedSinceFrame || (drafted && (held || nanosUntilStill() > 0));
        movedSinceFrame = false;
        return isSlow() && moving;
    }

    /** Tells whether the camera has moved since the last frame started, or that frame was a draft. */
    boolean isUnsettled() {
        return movedSinceFrame || drafted;
    }

    boolean hasMoved() {
        return movedSinceFrame;
    }

    float detail() {
        return detail;
    }

    /** Learns from a frame. The part of it that went into compiling shaders will not come again. */
    void drew(boolean draft, double wholeMillis, double compileMillis) {
        double millis = wholeMillis - compileMillis;
        drafted = draft;
        if (!draft) {
            fullMillis = millis;
            detail = tuned ? detail : (float) Math.min(1, DRAFT_MILLIS / millis);
        } else if (millis > DRAFT_MILLIS * 1.15 || millis < DRAFT_MILLIS * 0.7) {
            tuned = true;
            detail = (float) Math.max(
                    LEAST_DETAIL, Math.min(1, detail * Math.max(0.5, Math.min(1.2, DRAFT_MILLIS / millis))));
        }
    }

    /** Returns how long until the full frame is due, or {@code Long.MAX_VALUE} if it is on screen or must wait. */
    long nanosUntilFull(boolean held) {
        return drafted && !held ? nanosUntilStill() : Long.MAX_VALUE;
    }

    private long nanosUntilStill() {
        return movedNanos + STILL_NANOS - System.nanoTime();
    }
}

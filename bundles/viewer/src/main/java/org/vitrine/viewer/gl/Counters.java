package org.vitrine.viewer.gl;

/** What the GPU has been asked to do. The first three restart with each frame. */
public final class Counters {
    public int drawCalls;
    public long primitives;
    public int stateChanges;
    public long uploads;
    public int objects;

    /** All the time spent compiling and linking shaders. */
    public long compileNanos;

    Counters() {}

    void startFrame() {
        drawCalls = 0;
        primitives = 0;
        stateChanges = 0;
    }
}

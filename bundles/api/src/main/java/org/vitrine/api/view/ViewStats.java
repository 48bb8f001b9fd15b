package org.vitrine.api.view;

import org.osgi.annotation.versioning.ProviderType;

/** A snapshot of a view's counters. */
@ProviderType
public interface ViewStats {
    /** Returns the driver's name and OpenGL version. */
    String renderer();

    long frames();

    /** Returns the frames that ended with no picture. */
    long failedFrames();

    /** Returns how long the last frame took. */
    double frameMillis();

    /** Returns the draw calls of the last frame. */
    int drawCalls();

    /** Returns the triangles, segments and points of the last frame. */
    long primitives();

    /** Returns the changes of program, texture, vertex layout and render state in the last frame. */
    int stateChanges();

    /** Returns how often a buffer or texture has been uploaded since the view opened. */
    long uploads();

    /** Returns the OpenGL objects that are alive in this view. */
    int glObjects();
}

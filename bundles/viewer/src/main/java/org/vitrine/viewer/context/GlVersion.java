package org.vitrine.viewer.context;

import java.util.List;
import java.util.function.ToLongFunction;

/** A version of OpenGL to ask a driver for. */
record GlVersion(int major, int minor) {
    /** Newest first. Mesa answers any request with its newest version, but NVIDIA with exactly what was asked. */
    static final List<GlVersion> ALL = List.of(
            new GlVersion(4, 6),
            new GlVersion(4, 5),
            new GlVersion(4, 3),
            new GlVersion(4, 2),
            new GlVersion(4, 1),
            new GlVersion(4, 0),
            new GlVersion(3, 3));

    /** macOS ends at 4.1, and each refusal there costs a window. */
    static final List<GlVersion> OF_MACOS = List.of(new GlVersion(4, 1), new GlVersion(3, 3));

    /** Returns the handle of the first context that a driver grants, or 0, which is also how the driver refuses. */
    static long firstGranted(List<GlVersion> versions, ToLongFunction<GlVersion> driver) {
        for (GlVersion version : versions) {
            long context = driver.applyAsLong(version);
            if (context != 0) {
                return context;
            }
        }
        return 0;
    }
}

package org.vitrine.api.effect;

import java.util.Locale;

/** An ability beyond the baseline of OpenGL 3.3 core. */
public enum GpuFeature {
    CUBE_ARRAYS(4, 0),
    SHADER_IMAGES(4, 2),
    COMPUTE(4, 3),
    STORAGE_BUFFERS(4, 3);

    private final int major;
    private final int minor;

    GpuFeature(int major, int minor) {
        this.major = major;
        this.minor = minor;
    }

    /** Tells whether that OpenGL version has the feature. */
    public boolean isIn(int glMajor, int glMinor) {
        return glMajor > major || (glMajor == major && glMinor >= minor);
    }

    /** Returns words for a message, such as "shader images (OpenGL 4.2)". */
    public String description() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ') + " (OpenGL " + major + "." + minor + ")";
    }
}

package org.vitrine.api.build;

/** How a section of a {@link SceneBuilder} joins vertices at one position. Other fields must agree either way. */
public enum Smoothing {
    /** They are welded, and their normals averaged with each direction counted once. */
    SMOOTH,
    /** They are welded only if their normals agree, so edges stay sharp. */
    FACETED
}

package org.vitrine.viewer.draw;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.ViewOptions;

/** The section plane that the options describe. */
public final class Section {
    private Section() {}

    /** Returns the world plane whose positive side is kept. */
    public static Optional<Vector4fc> plane(Options options, Bounds bounds) {
        return options.get(ViewOptions.SECTION_NORMAL)
                .filter(direction -> direction.lengthSquared() > 0 && !bounds.isEmpty())
                .map(direction -> {
                    Vector3f normal = new Vector3f().set(direction).normalize();
                    // A little more than the box, so that both ends of the range are clear of the surface.
                    float extent = 1.0001f * bounds.max().sub(bounds.min()).dot(normal.absolute(new Vector3f()));
                    float along = options.get(ViewOptions.SECTION_POSITION).floatValue() - 0.5f;
                    return new Vector4f(normal.negate(new Vector3f()), normal.dot(bounds.center()) + along * extent);
                });
    }
}

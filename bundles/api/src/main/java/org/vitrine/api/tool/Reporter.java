package org.vitrine.api.tool;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;

/** A service that adds a member to what {@code --info} says of a scene. It is called off the render thread. */
@ConsumerType
public interface Reporter {
    /** Returns the member's name, or nothing if these options do not ask for it. */
    Optional<String> member(Options options);

    /**
     * Returns the member's entries in order: numbers, truth values, strings and lists of those. NaN is written as null.
     *
     * @throws IllegalArgumentException saying why this scene has no such report
     */
    Map<String, Object> report(Scene scene);
}

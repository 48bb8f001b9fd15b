package org.vitrine.api.paint;

import org.osgi.annotation.versioning.ConsumerType;

/** A callback that draws. It runs on the render thread, and the painter's state is restored afterwards. */
@FunctionalInterface
@ConsumerType
public interface Painting {
    void paint(Painter painter);
}

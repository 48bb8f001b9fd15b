package org.vitrine.api.effect;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Placement;

/**
 * A service that draws the kinds of {@link Content} that its {@link PluginName} names. It runs on the render thread,
 * after the opaque surfaces, for each placement from far to near.
 *
 * <p>Where the scene has blended surfaces too, it runs several times in a frame, and each time only the fragments between
 * two of those surfaces are kept.
 */
@FunctionalInterface
@ConsumerType
public interface ContentDrawer {
    /** Draws one placement's content. The painter's model matrix is the placement's world matrix. */
    void draw(Frame frame, Placement placement, Content content);
}

package org.vitrine.api.format;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.material.Image;

/**
 * Decodes textures and environments for every scene format. It is chosen as a {@link SceneFormat} is, and is called
 * concurrently, never on the render thread.
 */
@ConsumerType
public interface ImageFormat {
    /** Tells from {@link SceneSource#head()} whether the content is of this format, whatever its name. */
    boolean recognizes(SceneSource source);

    /**
     * Returns the picture, holding no reference to this format. Call {@link Limits#checkImage} before allocating.
     *
     * @throws MalformedSceneException if the content is wrong
     */
    Image read(SceneSource source) throws IOException;
}

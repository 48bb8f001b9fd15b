package org.vitrine.api.format;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.scene.Scene;

/**
 * Turns one family of files into scenes. Called concurrently, never on the render thread.
 *
 * <p>The loader first asks the formats that list the file's suffix, then all others, each group by service ranking and
 * then by name. The first that recognises the content reads it. If none does, the best format for the suffix reads it
 * anyway, and so gets to say what is wrong.
 */
@ConsumerType
public interface SceneFormat {
    /** Tells from {@link SceneSource#head()} and the size whether the content is of this format, whatever its name. */
    boolean recognizes(SceneSource source);

    /** Tells whether a folder of this format's files is one model, as the slices of a scan are; see {@link SceneSource#series}. */
    default boolean readsSeries() {
        return false;
    }

    /**
     * Returns a scene in the file's own units and axes, holding no reference to this format or to the source. The
     * loader adds the scene's name, format name and warnings.
     *
     * @throws MalformedSceneException if the content is wrong
     * @throws UnsupportedSceneException to pass the file on to the next format
     */
    Scene read(SceneSource source) throws IOException;
}

package org.vitrine.api.format;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.scene.Scene;

/** Writes scenes in one format, chosen by the output's suffix. May be called concurrently. */
@ConsumerType
public interface SceneWriter {
    /** Writes the scene without changing it. If this throws, no file is created or replaced. */
    void write(Scene scene, SceneTarget target) throws IOException;
}

package org.vitrine.api.stereo;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.plugin.PluginName;

/** The service of a stereo plugin, named with {@link PluginName}. If it throws, the view falls back to one eye. */
@FunctionalInterface
@ConsumerType
public interface StereoMode {
    /** Lays out the next frame. Called on the render thread for every frame, so load shaders once. */
    StereoLayout layout(StereoContext context);
}

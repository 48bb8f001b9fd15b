package org.vitrine.api.effect;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.option.Options;

/**
 * A step of every frame: a backdrop, a grid, a post effect or a panel. Register it as a service named with {@link
 * org.vitrine.api.plugin.PluginName}, or add it to one view. It runs on the render thread, once for each eye. Layers of one phase run by
 * ranking, then name, and those added to the view come last.
 */
@ConsumerType
public interface Layer {
    /** When in the frame a layer runs. */
    enum Phase {
        /** Before anything is drawn: fill textures and set parameters. */
        PREPARE,
        /** Over the background colour, behind the scene. */
        BACKDROP,
        /** Among the scene: after its opaque surfaces, before its blended ones. */
        SCENE,
        /** On the finished scene. */
        POST,
        /** After the post effects, for anti-aliasing. */
        FINISH,
        /** On top of all, with an empty depth buffer. */
        OVERLAY
    }

    Phase phase();

    /** Tells whether the layer draws under these options. Asked again only after an option changes. */
    default boolean isEnabled(Options options) {
        return true;
    }

    void draw(Frame frame);
}

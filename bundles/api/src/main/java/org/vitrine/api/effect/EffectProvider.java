package org.vitrine.api.effect;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;

/**
 * The service of an effect plugin, named with {@link PluginName}. It is called on the render thread. If it throws, or
 * its shader does not compile, it is reported once and another effect stands in.
 */
@FunctionalInterface
@ConsumerType
public interface EffectProvider {
    /** Describes the effect of one of this plugin's names. Asked again only after an option changes. */
    Effect effect(String name, Options options);

    /** Runs before each eye of each frame that uses the effect, to fill textures and set the frame's parameters. */
    default void prepare(String name, Frame frame) {}
}

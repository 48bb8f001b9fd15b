package org.vitrine.viewer.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Choice;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** Finds the effect behind a name, asking each plugin once until an option or a plugin changes. */
public final class Effects {
    /** An effect with techniques, and the plugin that provided it, if one did. */
    record Resolved(Effect effect, @Nullable Plugin<EffectProvider> plugin, String name) {}

    static final Resolved FALLBACK = new Resolved(library("fallback", RenderState.INHERIT), null, "");
    static final Resolved PICK =
            new Resolved(library("pick", RenderState.INHERIT.withBlend(RenderState.Blend.REPLACE)), null, "");

    static final Effect DEPTH = library("depth", RenderState.INHERIT.withDepthWrite(true));

    private final Registry<EffectProvider> registry;
    private final Choice<EffectProvider> choice;
    private final Options options;
    private final Map<String, Resolved> named = new HashMap<>();
    private @Nullable Resolved ofView;

    public Effects(Registry<EffectProvider> registry, Options options, Consumer<Notice> notices) {
        this.registry = registry;
        this.options = options;
        choice = new Choice<>(registry, ViewOptions.EFFECT, notices);
    }

    public void invalidate() {
        named.clear();
        ofView = null;
    }

    /** Resolves a node's or painter's effect; null stands for the view's. */
    Resolved resolve(@Nullable Effect effect) {
        if (effect == null) {
            if (ofView == null) {
                ofView = choice.resolve(options)
                        .map(chosen -> ask(chosen.plugin(), chosen.name()))
                        .orElse(FALLBACK);
            }
            return ofView;
        }
        if (!effect.isReference()) {
            return new Resolved(effect, null, "");
        }
        Resolved known = named.get(effect.name());
        if (known == null) {
            known = registry.find(effect.name())
                    .map(plugin -> ask(plugin, effect.name()))
                    .orElseGet(() -> resolve(null));
            named.put(effect.name(), known);
        }
        return known;
    }

    private Resolved ask(Plugin<EffectProvider> plugin, String name) {
        return new Resolved(plugin.call(provider -> provider.effect(name, options)), plugin, name);
    }

    private static Effect library(String name, RenderState state) {
        return Effect.of(
                name,
                Pass.of(Shader.fragment(name, "#include <vitrine/" + name + ".frag>"))
                        .withState(state));
    }
}

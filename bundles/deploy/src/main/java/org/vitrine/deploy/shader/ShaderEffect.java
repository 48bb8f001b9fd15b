package org.vitrine.deploy.shader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.option.Options;

/** Draws with the fragment shader that lies at the root of its bundle, under the effect's name. */
public final class ShaderEffect implements EffectProvider {
    private final Bundle bundle;

    /** Called by Declarative Services, with the context of the bundle that describes this component. */
    public ShaderEffect(BundleContext context) {
        bundle = context.getBundle();
    }

    @Override
    public Effect effect(String name, Options options) {
        try (InputStream in = bundle.getEntry(name + ".frag").openStream()) {
            return Effect.of(name, Pass.of(Shader.fragment(name, TypedText.decode(in.readAllBytes()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

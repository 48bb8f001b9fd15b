package org.vitrine.effects.post;

import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Surface;

/** This bundle's shaders, each loaded when a view first needs it. */
final class Passes {
    private Passes() {}

    static Pass load(Frame frame, String file, RenderState.Blend blend) {
        return frame.cached(
                file,
                blend,
                Pass.class,
                () -> Pass.of(Shader.load(Passes.class, file)).withState(RenderState.INHERIT.withBlend(blend)));
    }

    static void fill(Frame frame, Texture target, Pass pass) {
        frame.painter().pushSurface(Surface.of(target));
        frame.painter().fill(pass);
        frame.painter().popSurface();
    }
}

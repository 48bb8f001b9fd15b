package org.vitrine.stereo.anaglyph;

import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/**
 * Mixes the eyes for coloured glasses, in linear light. The matrices are Eric Dubois's least-squares fits ("A projection
 * method to generate anaglyph stereo images", 2001); {@code red-cyan-mask} takes plain channels instead.
 */
@Component
@PluginName({"red-cyan", "green-magenta", "amber-blue", "red-cyan-mask"})
public final class Anaglyph implements StereoMode {
    private final Pass mix = Pass.of(Shader.load(Anaglyph.class, "anaglyph.frag"));

    @Override
    public StereoLayout layout(StereoContext context) {
        return StereoLayout.mixed(
                context.size(),
                switch (context.name()) {
                    case "green-magenta" ->
                        glasses(
                                rows(-.062f, -.158f, -.039f, .284f, .668f, .143f, -.015f, -.027f, .021f),
                                rows(.529f, .705f, .024f, -.016f, -.015f, -.065f, .009f, .075f, .937f));
                    case "amber-blue" ->
                        glasses(
                                rows(1.062f, -.205f, .299f, -.026f, .908f, .068f, -.038f, -.173f, .022f),
                                rows(-.016f, -.123f, -.017f, .006f, .062f, -.017f, .094f, .185f, .911f));
                    case "red-cyan-mask" -> glasses(new Matrix3f().scaling(1, 0, 0), new Matrix3f().scaling(0, 1, 1));
                    default ->
                        glasses(
                                rows(.437f, .449f, .164f, -.062f, -.062f, -.024f, -.048f, -.050f, -.017f),
                                rows(-.011f, -.032f, -.007f, .377f, .761f, .009f, -.026f, -.093f, 1.234f));
                });
    }

    private Pass glasses(Matrix3fc left, Matrix3fc right) {
        return mix.with("fromLeft", left).with("fromRight", right);
    }

    /** Each row is an output channel. */
    private static Matrix3fc rows(float... values) {
        return new Matrix3f().set(values).transpose();
    }
}

package org.vitrine.effects.pbr;

import org.vitrine.api.Size;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;

/**
 * An environment made ready for the split-sum method of Karis, "Real shading in Unreal Engine 4", 2013.
 *
 * @param radiance a cube whose levels 0 to 5 are reflections of rising roughness
 * @param irradiance a cube of the light on a matte surface
 * @param brdf by view angle and roughness: the scale and bias of Fresnel reflectance, and the albedo of sheen
 */
record Filtered(Texture sky, Texture radiance, Texture irradiance, Texture brdf) {
    private static final int RADIANCE_SIDE = 256;
    private static final int ROUGHEST_LEVEL = 5;
    private static final int IRRADIANCE_SIDE = 16;
    private static final int BRDF_SIDE = 32;

    static Filtered of(Image panorama, Painter painter) {
        Texture sky = Texture.of(panorama)
                .setFlipped(false)
                .setSampler(new Sampler(
                        Sampler.Wrap.REPEAT,
                        Sampler.Wrap.CLAMP,
                        Sampler.Wrap.CLAMP,
                        Sampler.Filter.LINEAR,
                        Sampler.Filter.LINEAR,
                        true));
        // A cube's mipmaps blur evenly in all directions, which a panorama's do not near its poles.
        Texture source = cube(RADIANCE_SIDE, true);
        fillCube(
                painter,
                source,
                0,
                Pass.of(Shader.load(Filtered.class, "unfold.frag")).with("panorama", sky));
        painter.generateMipmaps(source);
        Pass filter = Pass.of(Shader.load(Filtered.class, "prefilter.frag")).with("source", source);
        Texture radiance = cube(RADIANCE_SIDE, true);
        for (int level = 0; level <= ROUGHEST_LEVEL; level++) {
            int samples = level == 0 ? 1 : Math.min(512, 16 << level);
            // Levels are spaced by the square root of roughness, because the eye tells sharp reflections apart best.
            fillCube(
                    painter,
                    radiance,
                    level,
                    filter.with("roughness", Math.pow((double) level / ROUGHEST_LEVEL, 1.5))
                            .with("samples", samples));
        }
        Texture irradiance = cube(IRRADIANCE_SIDE, false);
        fillCube(painter, irradiance, 0, filter.with("roughness", 1).with("samples", 1024));
        Texture brdf = Texture.blank(new Size(BRDF_SIDE, BRDF_SIDE), PixelFormat.RGBA16F);
        fill(painter, Surface.of(brdf), Pass.of(Shader.load(Filtered.class, "integrate.frag")));
        return new Filtered(sky, radiance, irradiance, brdf);
    }

    private static Texture cube(int side, boolean mipmaps) {
        return Texture.blank(Texture.Kind.CUBE, new Size(side, side), 6, PixelFormat.RGBA16F)
                .setSampler(Sampler.SMOOTH.withMipmaps(mipmaps));
    }

    private static void fillCube(Painter painter, Texture cube, int level, Pass pass) {
        for (int face = 0; face < 6; face++) {
            fill(painter, Surface.of(cube, level, face), pass.with("face", face));
        }
    }

    private static void fill(Painter painter, Surface surface, Pass pass) {
        painter.pushSurface(surface);
        painter.fill(pass);
        painter.popSurface();
    }
}

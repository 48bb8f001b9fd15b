package org.vitrine.viewer.draw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Matrix4fc;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.scene.Placement;

/** Lays skins and morph targets out as the float textures that {@code vitrine/deform.glsl} reads. */
final class Deformations {
    private record Offsets(long revision, Texture texture) {}

    private static final int OFFSETS_WIDTH = 4096;
    private static final List<String> MORPHED = List.of(Geometry.POSITION, Geometry.NORMAL, Geometry.TANGENT);

    private final Map<Geometry, Offsets> offsets = new WeakHashMap<>();
    private final Texture joints = exact(image(1, 1, PixelFormat.RGBA32F, floats(4)));
    private final Texture weights = exact(image(1, 1, PixelFormat.R32F, floats(1)));

    Texture joints(Placement placement) {
        List<Matrix4fc> matrices = placement.jointMatrices();
        ByteBuffer bytes = floats(16 * matrices.size());
        FloatBuffer out = bytes.asFloatBuffer();
        float[] columns = new float[16];
        matrices.forEach(matrix -> out.put(matrix.get(columns)));
        return refill(joints, image(4, matrices.size(), PixelFormat.RGBA32F, bytes));
    }

    Texture weights(Placement placement) {
        float[] values = placement.morphWeights();
        ByteBuffer bytes = floats(values.length);
        bytes.asFloatBuffer().put(values);
        return refill(weights, image(values.length, 1, PixelFormat.R32F, bytes));
    }

    Texture offsets(Geometry geometry) {
        Offsets known = offsets.get(geometry);
        if (known == null || known.revision != geometry.revision()) {
            known = new Offsets(geometry.revision(), exact(layOut(geometry)));
            offsets.put(geometry, known);
        }
        return known.texture;
    }

    private static Image layOut(Geometry geometry) {
        List<Map<String, Attribute>> targets = geometry.morphTargets();
        int pixels = Math.toIntExact((long) geometry.vertexCount() * targets.size() * MORPHED.size());
        int rows = pixels / OFFSETS_WIDTH + 1;
        ByteBuffer bytes = floats(Math.multiplyExact(4 * OFFSETS_WIDTH, rows));
        FloatBuffer out = bytes.asFloatBuffer();
        for (int target = 0; target < targets.size(); target++) {
            for (int slot = 0; slot < MORPHED.size(); slot++) {
                Attribute moved = targets.get(target).get(MORPHED.get(slot));
                for (int i = 0; moved != null && i < 3 * moved.count(); i++) {
                    int pixel = (i / 3 * targets.size() + target) * MORPHED.size() + slot;
                    out.put(4 * pixel + i % 3, moved.get(i / 3, i % 3));
                }
            }
        }
        return image(OFFSETS_WIDTH, rows, PixelFormat.RGBA32F, bytes);
    }

    private static Texture refill(Texture texture, Image image) {
        return texture.images().get(0).pixels().equals(image.pixels()) ? texture : texture.setImages(List.of(image));
    }

    private static Texture exact(Image image) {
        return Texture.of(image).setSampler(Sampler.EXACT).setFlipped(false);
    }

    private static Image image(int width, int height, PixelFormat format, ByteBuffer bytes) {
        return Image.wrap(width, height, format, bytes);
    }

    private static ByteBuffer floats(int count) {
        return ByteBuffer.allocate(Math.multiplyExact(4, count)).order(ByteOrder.LITTLE_ENDIAN);
    }
}

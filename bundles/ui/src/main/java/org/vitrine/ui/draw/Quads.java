package org.vitrine.ui.draw;

import java.util.Arrays;
import java.util.Optional;
import org.joml.Vector2fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;

/** Collects the quads of one drawing as a mesh, in the form that {@code canvas.frag} describes. */
final class Quads {
    private static final int FLOATS = 13;
    private static final int[] CORNERS_X = {-1, 1, 1, -1, 1, -1};
    private static final int[] CORNERS_Y = {-1, -1, 1, -1, 1, 1};

    private final FloatArray vertices = new FloatArray();
    private float[] drawn = {};
    private @Nullable Mesh mesh;

    /** Adds a rounded box about a middle, whose width lies along a unit vector. */
    void shape(Vector2fc middle, Vector2fc along, Vector4f form, Color color) {
        float margin = Math.max(1, form.w / 2);
        for (int i = 0; i < CORNERS_X.length; i++) {
            float u = CORNERS_X[i] * (form.x + margin);
            float v = CORNERS_Y[i] * (form.y + margin);
            vertices.add(middle.x() + u * along.x() - v * along.y(), middle.y() + u * along.y() + v * along.x(), 0);
            finish(u, v, form, color);
        }
    }

    void glyph(int penX, int penY, Atlas.Slot slot, Color color) {
        Rect box = slot.box();
        Vector4f form = new Vector4f(0);
        for (int i = 0; i < CORNERS_X.length && !box.isEmpty(); i++) {
            float u = CORNERS_X[i] < 0 ? 0 : box.width();
            float v = CORNERS_Y[i] < 0 ? 0 : box.height();
            vertices.add(penX + box.x() + u, penY + box.y() + v, 0);
            finish(slot.x() + u, slot.y() + v, form, color);
        }
    }

    private void finish(float u, float v, Vector4f form, Color color) {
        vertices.add(u, v, form.x);
        vertices.add(form.y, form.z, form.w);
        vertices.add(color.red(), color.green());
        vertices.add(color.blue(), color.alpha());
    }

    /** Returns what was added, and starts afresh. An unchanged drawing keeps its mesh, and so is not uploaded again. */
    Optional<Mesh> take() {
        if (!Arrays.equals(vertices.array(), 0, vertices.size(), drawn, 0, drawn.length)) {
            float[] floats = vertices.toArray();
            drawn = floats;
            DataBuffer buffer = DataBuffer.wrap(floats);
            mesh = floats.length == 0
                    ? null
                    : Mesh.triangles(Geometry.builder()
                            .attribute(Geometry.POSITION, field(buffer, 0, 3))
                            .attribute("place", field(buffer, 3, 2))
                            .attribute("shape", field(buffer, 5, 4))
                            .attribute("ink", field(buffer, 9, 4))
                            .build());
        }
        vertices.clear();
        return Optional.ofNullable(mesh);
    }

    private Attribute field(DataBuffer buffer, int offset, int components) {
        return Attribute.of(buffer, ComponentType.FLOAT, components, drawn.length / FLOATS)
                .at((long) Float.BYTES * offset, Float.BYTES * FLOATS);
    }
}

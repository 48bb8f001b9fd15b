package org.vitrine.viewer.draw;

import java.util.stream.IntStream;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;

/** Copies a few points out of a huge cloud, so that they can be drawn without it. */
final class PointCopies {
    private PointCopies() {}

    /** Returns some vertices as points with buffers of their own. */
    static Mesh of(Mesh mesh, int[] vertices) {
        Geometry.Builder kept = Geometry.builder().linearColors(mesh.geometry().hasLinearColors());
        mesh.geometry().attributes().forEach((name, attribute) -> {
            int components = attribute.components();
            float[] values = new float[components * vertices.length];
            // The reads are scattered, so most of their time is waiting for memory.
            IntStream.range(0, vertices.length).parallel().forEach(i -> {
                for (int component = 0; component < components; component++) {
                    values[components * i + component] = attribute.get(vertices[i], component);
                }
            });
            kept.attribute(name, Attribute.of(components, values));
        });
        return Mesh.of(kept.build(), Topology.POINTS).withWidth(mesh.width());
    }
}

package org.vitrine.formats.dxf;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Triangulator;
import org.vitrine.api.geometry.Topology;

/** Draws one entity into its block. A thickness sweeps it along its normal: lines become walls, and faces prisms. */
final class Pen {
    private final Block block;
    private final Style style;
    private final @Nullable Vector3dc sweep;

    Pen(Block block, Style style, @Nullable Vector3dc sweep) {
        this.block = block;
        this.style = style;
        this.sweep = sweep;
    }

    void point(Vector3dc place) {
        Points points = new Points().add(place);
        if (sweep == null) {
            add(Topology.POINTS, points, IntArray.wrap(0));
        } else {
            add(Topology.LINES, points.add(place.add(sweep, new Vector3d())), IntArray.wrap(0, 1));
        }
    }

    /** Draws a line through the points in turn. */
    void line(Points course) {
        IntArray indices = new IntArray();
        int count = course.count();
        for (int i = 1; i < count; i++) {
            if (sweep == null) {
                indices.add(i - 1, i);
            } else {
                indices.add(i - 1, i, count + i);
                indices.add(i - 1, count + i, count + i - 1);
            }
        }
        for (int i = 0; i < count && sweep != null; i++) {
            course.add(course.get(i).add(sweep));
        }
        add(sweep == null ? Topology.LINES : Topology.TRIANGLES, course, indices);
    }

    /** Fills an outline. */
    void face(Points outline) {
        int count = outline.count();
        IntArray polygon = new IntArray();
        polygon.add(count);
        for (int i = 0; i < count; i++) {
            polygon.add(i);
        }
        faces(outline, polygon);
        if (sweep != null) {
            faces(outline.transformed(new Matrix4d().translation(sweep)), polygon);
            line(outline.add(outline.get(0)));
        }
    }

    /**
     * Draws the faces of a mesh; one of two corners is a line.
     *
     * @param polygons for each face, the number of its corners and then their indices, which the caller has checked
     */
    void faces(Points vertices, IntArray polygons) {
        IntArray triangles = new IntArray();
        IntArray lines = new IntArray();
        Triangulator triangulator = new Triangulator();
        for (int at = 0; at < polygons.size(); at += 1 + polygons.get(at)) {
            int count = polygons.get(at);
            if (count > 3) {
                cut(triangulator, vertices, polygons, at + 1, triangles);
            } else if (count > 1) {
                (count == 3 ? triangles : lines).addAll(polygons.array(), at + 1, count);
            }
        }
        add(Topology.TRIANGLES, vertices, triangles);
        add(Topology.LINES, vertices, lines);
    }

    private static void cut(Triangulator triangulator, Points vertices, IntArray polygons, int first, IntArray dest) {
        int count = polygons.get(first - 1);
        float[] offsets = new float[3 * count];
        int[] outline = new int[count];
        Vector3d origin = vertices.get(polygons.get(first));
        Vector3d point = new Vector3d();
        for (int i = 0; i < count; i++) {
            vertices.get(polygons.get(first + i), point).sub(origin);
            offsets[3 * i] = (float) point.x;
            offsets[3 * i + 1] = (float) point.y;
            offsets[3 * i + 2] = (float) point.z;
            outline[i] = i;
        }
        int from = dest.size();
        triangulator.triangulate(offsets, outline, 0, count, dest);
        for (int i = from; i < dest.size(); i++) {
            dest.set(i, polygons.get(first + dest.get(i)));
        }
    }

    private void add(Topology topology, Points points, IntArray indices) {
        if (!indices.isEmpty()) {
            block.shapes(style, topology).add(points, indices);
        }
    }
}

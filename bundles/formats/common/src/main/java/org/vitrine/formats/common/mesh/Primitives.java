package org.vitrine.formats.common.mesh;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;

/** The basic shapes of scene formats, about the origin and upright along Y, with normals and texture coordinates. */
public final class Primitives {
    private static final int SLICES = 48;
    private static final int QUARTER_STACKS = 12;
    private final FloatArray positions = new FloatArray();
    private final FloatArray normals = new FloatArray();
    private final FloatArray texCoords = new FloatArray();
    private final IntArray triangles = new IntArray();

    private Primitives() {}

    /** Returns a box with the whole picture on each side. */
    public static Mesh box(double width, double height, double depth) {
        Primitives box = new Primitives();
        for (int side = 0; side < 6; side++) {
            Vector3d normal = new Vector3d().setComponent(side / 2, side % 2 == 0 ? 1 : -1);
            Vector3d up = side / 2 == 1 ? new Vector3d(0, 0, -normal.y) : new Vector3d(0, 1, 0);
            Vector3d right = up.cross(normal, new Vector3d());
            for (int corner = 0; corner < 4; corner++) {
                int row = corner / 2;
                box.vertex(
                        new Vector3d(normal)
                                .fma(2 * (corner % 2) - 1, right)
                                .fma(2 * row - 1, up)
                                .mul(width / 2, height / 2, depth / 2),
                        normal,
                        corner % 2,
                        row);
            }
            box.triangles.add(4 * side, 4 * side + 1, 4 * side + 3);
            box.triangles.add(4 * side, 4 * side + 3, 4 * side + 2);
        }
        return box.toMesh();
    }

    /** Returns a rectangle that faces up. */
    public static Mesh rectangle(double width, double depth) {
        Primitives rectangle = new Primitives();
        for (int v = 0; v < 2; v++) {
            for (int u = 0; u < 2; u++) {
                rectangle.vertex(new Vector3d((u - 0.5) * width, 0, (0.5 - v) * depth), new Vector3d(0, 1, 0), u, v);
            }
        }
        rectangle.triangles.add(0, 1, 3);
        rectangle.triangles.add(0, 3, 2);
        return rectangle.toMesh();
    }

    /** Returns two half spheres with a cylinder of that height between them. A height of 0 makes a sphere. */
    public static Mesh capsule(double radius, double height) {
        Primitives capsule = new Primitives();
        for (int stack = -QUARTER_STACKS; stack <= QUARTER_STACKS; stack++) {
            double angle = Math.PI / 2 * stack / QUARTER_STACKS;
            double out = Math.abs(stack) == QUARTER_STACKS ? 0 : Math.cos(angle);
            double up = Math.sin(angle);
            if (stack == 0 && height > 0) {
                capsule.ring(radius, -height / 2, 1, 0, 0.5, true);
            }
            capsule.ring(
                    radius * out,
                    radius * up + (stack < 0 ? -height : height) / 2,
                    out,
                    up,
                    0.5 + angle / Math.PI,
                    stack > -QUARTER_STACKS);
        }
        return capsule.toMesh();
    }

    /** Returns the chosen parts of a cylinder or a cone. */
    public static Mesh frustum(
            double bottomRadius, double topRadius, double height, boolean side, boolean bottom, boolean top) {
        Primitives shape = new Primitives();
        if (side) {
            shape.ring(bottomRadius, -height / 2, height, bottomRadius - topRadius, 0, false);
            shape.ring(topRadius, height / 2, height, bottomRadius - topRadius, 1, true);
        }
        if (bottom && bottomRadius > 0) {
            shape.ring(0, -height / 2, 0, -1, 0, false);
            shape.ring(bottomRadius, -height / 2, 0, -1, 0, true);
        }
        if (top && topRadius > 0) {
            shape.ring(topRadius, height / 2, 0, 1, 0, false);
            shape.ring(0, height / 2, 0, 1, 0, true);
        }
        return shape.toMesh();
    }

    /** Adds a circle of vertices from the back round to the back, and perhaps a band that joins it to the one before. */
    private void ring(double radius, double y, double normalOut, double normalUp, double v, boolean joined) {
        int first = positions.size() / 3;
        int below = first - SLICES - 1;
        for (int slice = 0; slice <= SLICES; slice++) {
            double x = -Math.sin(2 * Math.PI * (slice % SLICES) / SLICES);
            double z = -Math.cos(2 * Math.PI * (slice % SLICES) / SLICES);
            boolean cap = normalOut == 0 && v == 0;
            double reach = radius == 0 ? 0 : 0.5;
            vertex(
                    new Vector3d(radius * x, y, radius * z),
                    new Vector3d(normalOut * x, normalUp, normalOut * z),
                    cap ? 0.5 + reach * x : (double) slice / SLICES,
                    cap ? 0.5 - reach * z * normalUp : v);
            if (joined && slice < SLICES && positions.get(3 * below + 2) != 0) {
                triangles.add(below + slice, below + slice + 1, first + slice);
            }
            if (joined && slice < SLICES && radius != 0) {
                triangles.add(below + slice + 1, first + slice + 1, first + slice);
            }
        }
    }

    private void vertex(Vector3dc position, Vector3dc normal, double u, double v) {
        positions.add((float) position.x(), (float) position.y(), (float) position.z());
        normals.add((float) normal.x(), (float) normal.y(), (float) normal.z());
        texCoords.add((float) u, (float) v);
    }

    private Mesh toMesh() {
        Normals.normalize(normals.array(), 0, normals.size() / 3);
        return Mesh.triangles(Geometry.builder()
                .positions(positions.toArray())
                .normals(normals.toArray())
                .texCoords(texCoords.toArray())
                .indices(triangles.toArray())
                .build());
    }
}

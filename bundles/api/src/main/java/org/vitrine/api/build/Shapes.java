package org.vitrine.api.build;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;

/**
 * Ready-made shapes with normals and texture coordinates. Each call returns a new node, named after the shape and with
 * no material. +Y is the axis of the round ones, and u runs once around it, with its middle towards +Z.
 *
 * <p>A size that is not positive, or too few divisions, is an {@link IllegalArgumentException}.
 */
public final class Shapes {
    private static final int SLICES = 48;

    /** A point of an outline that is turned about the Y axis: its radius, height, normal and v. */
    private record Ring(double radius, double y, double normalOut, double normalUp, double v) {}

    private Shapes() {}

    /** Returns a cube about the origin. */
    public static Node box(float size) {
        return box(size, size, size);
    }

    /** Returns a box about the origin, with the whole texture upright on each side. */
    public static Node box(float width, float height, float depth) {
        Vector3f half = new Vector3f(
                        requirePositive("width", width),
                        requirePositive("height", height),
                        requirePositive("depth", depth))
                .mul(0.5f);
        VertexList vertices = new VertexList();
        for (int side = 0; side < 6; side++) {
            Vector3f normal = new Vector3f().setComponent(side / 2, side % 2 == 0 ? 1 : -1);
            Vector3f up = normal.y == 0 ? new Vector3f(0, 1, 0) : new Vector3f(0, 0, -normal.y);
            Vector3f right = up.cross(normal, new Vector3f());
            for (int corner = 0; corner < 4; corner++) {
                int u = corner == 1 || corner == 2 ? 1 : 0;
                int v = corner / 2;
                vertices.add(new Vector3f(normal)
                                .fma(2 * u - 1, right)
                                .fma(2 * v - 1, up)
                                .mul(half))
                        .addNormal(normal.x, normal.y, normal.z)
                        .addTexCoord(u, v);
            }
            vertices.addIndices(4 * side, 4 * side + 1, 4 * side + 2, 4 * side, 4 * side + 2, 4 * side + 3);
        }
        return node("box", vertices);
    }

    /** Returns a smooth-looking sphere about the origin. */
    public static Node sphere(float diameter) {
        return sphere(diameter, SLICES, SLICES / 2);
    }

    /** Returns a sphere about the origin, with that many faces around and from pole to pole. */
    public static Node sphere(float diameter, int slices, int stacks) {
        double radius = requirePositive("diameter", diameter) / 2.0;
        return lathe("sphere", slices, arc(0, radius, -90, 90, requireAtLeast("stacks", stacks, 2)));
    }

    /** Returns a smooth-looking, closed half sphere that stands on the origin. */
    public static Node dome(float diameter) {
        return dome(diameter, SLICES, SLICES / 4, true);
    }

    /** Returns a half sphere that stands on the origin. Its children are named {@code sides} and {@code base}. */
    public static Node dome(float diameter, int slices, int stacks, boolean hasBase) {
        double radius = requirePositive("diameter", diameter) / 2.0;
        Node dome = new Node("dome")
                .add(lathe("sides", slices, arc(0, radius, 0, 90, requireAtLeast("stacks", stacks, 1))));
        return hasBase ? dome.add(cap("base", slices, radius, 0, -1)) : dome;
    }

    /** Returns a smooth-looking torus about the origin. The ring's diameter is measured at the middle of the tube. */
    public static Node torus(float ringDiameter, float tubeDiameter) {
        return torus(ringDiameter, tubeDiameter, SLICES, SLICES / 2);
    }

    /** Returns a torus about the origin, with that many faces around the ring and around the tube. */
    public static Node torus(float ringDiameter, float tubeDiameter, int slices, int sides) {
        double ring = requirePositive("ring diameter", ringDiameter) / 2.0;
        double tube = requirePositive("tube diameter", tubeDiameter) / 2.0;
        return lathe("torus", slices, arc(ring, tube, -180, 180, requireAtLeast("sides", sides, 3)));
    }

    /** Returns {@link Cylinder#DEFAULT}. */
    public static Node cylinder() {
        return cylinder(Cylinder.DEFAULT);
    }

    /** Returns a smooth-looking, closed cylinder that stands on the origin. */
    public static Node cylinder(float diameter, float height) {
        return cylinder(new Cylinder(diameter, diameter, height, SLICES, 1, true, true));
    }

    /** Returns a smooth-looking, closed cone that stands on the origin. */
    public static Node cone(float diameter, float height) {
        return cylinder(new Cylinder(0, diameter, height, SLICES, 8, false, true))
                .setName("cone");
    }

    /**
     * Returns a cylinder or cone with its base centred on the origin. Its children are named {@code sides}, {@code top}
     * and {@code base}; an end that is open or comes to a point has none.
     */
    public static Node cylinder(Cylinder shape) {
        double base = shape.baseDiameter() / 2.0;
        double top = shape.topDiameter() / 2.0;
        double slant = Math.hypot(shape.height(), base - top);
        List<Ring> outline = new ArrayList<>();
        for (int layer = 0; layer <= shape.layers(); layer++) {
            double v = (double) layer / shape.layers();
            outline.add(new Ring(
                    base * (1 - v) + top * v, shape.height() * v, shape.height() / slant, (base - top) / slant, v));
        }
        Node node = new Node("cylinder").add(lathe("sides", shape.slices(), outline));
        if (shape.hasTop() && top > 0) {
            node.add(cap("top", shape.slices(), top, shape.height(), 1));
        }
        return shape.hasBase() && base > 0 ? node.add(cap("base", shape.slices(), base, 0, -1)) : node;
    }

    private static List<Ring> arc(double center, double radius, double fromDegrees, double toDegrees, int steps) {
        List<Ring> outline = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double v = (double) step / steps;
            double angle = Math.toRadians(fromDegrees + v * (toDegrees - fromDegrees));
            double out = snap(Math.cos(angle));
            double up = snap(Math.sin(angle));
            outline.add(new Ring(center + radius * out, radius * up, out, up, v));
        }
        return outline;
    }

    private static Node lathe(String name, int slices, List<Ring> outline) {
        requireAtLeast("slices", slices, 3);
        VertexList vertices = new VertexList();
        for (Ring ring : outline) {
            for (int slice = 0; slice <= slices; slice++) {
                Vector3d out = outwards(slice, slices);
                vertices.add((float) (ring.radius() * out.x), (float) ring.y(), (float) (ring.radius() * out.z))
                        .addNormal((float) (ring.normalOut() * out.x), (float) ring.normalUp(), (float)
                                (ring.normalOut() * out.z))
                        .addTexCoord((float) slice / slices, (float) ring.v());
            }
        }
        for (int row = 0; row + 1 < outline.size(); row++) {
            for (int slice = 0; slice < slices; slice++) {
                int low = row * (slices + 1) + slice;
                int high = low + slices + 1;
                if (outline.get(row).radius() != 0) {
                    vertices.addIndices(low, low + 1, high + 1);
                }
                if (outline.get(row + 1).radius() != 0) {
                    vertices.addIndices(low, high + 1, high);
                }
            }
        }
        return node(name, vertices);
    }

    private static Node cap(String name, int slices, double radius, float y, int facing) {
        VertexList vertices = VertexList.of(0, y, 0).addNormal(0, facing, 0).addTexCoord(0.5f, 0.5f);
        for (int slice = 0; slice < slices; slice++) {
            Vector3d out = outwards(slice, slices);
            int next = 1 + (slice + 1) % slices;
            vertices.add((float) (radius * out.x), y, (float) (radius * out.z))
                    .addNormal(0, facing, 0)
                    .addTexCoord((float) (1 + out.x) / 2, (float) (1 - facing * out.z) / 2)
                    .addIndices(0, facing > 0 ? slice + 1 : next, facing > 0 ? next : slice + 1);
        }
        return node(name, vertices);
    }

    private static Vector3d outwards(int slice, int slices) {
        double angle = 2 * Math.PI * (slice % slices) / slices;
        return new Vector3d(snap(-Math.sin(angle)), 0, snap(-Math.cos(angle)));
    }

    /** Makes the sine and cosine of right angles exact, so that poles and seams close. */
    private static double snap(double value) {
        return Math.abs(value) < 1e-12 ? 0 : value;
    }

    private static Node node(String name, VertexList vertices) {
        return new Node(name, Mesh.triangles(vertices.toGeometry()));
    }

    static float requirePositive(String what, float size) {
        if (!(size > 0 && Float.isFinite(size))) {
            throw new IllegalArgumentException("a shape's " + what + " must be above 0, not " + size);
        }
        return size;
    }

    static int requireAtLeast(String what, int count, int least) {
        if (count < least) {
            throw new IllegalArgumentException("a shape needs at least " + least + " " + what + ", not " + count);
        }
        return count;
    }
}

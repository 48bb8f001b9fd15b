package org.vitrine.formats.common.export;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

/** One appearance of a mesh in the file's coordinates and present pose, with only the vertices that it uses. */
public final class Baked {
    private final Placement placement;
    private final Vector3dc origin;
    private final Geometry geometry;
    private final Matrix3f normalMatrix;
    private final int[] used;
    private final int[] corners;
    private final Vector3f scratch = new Vector3f();

    /** Bakes a placement that has a mesh. */
    public Baked(Scene scene, Placement placement) {
        Mesh mesh = placement.mesh();
        this.placement = placement;
        this.origin = scene.origin();
        this.geometry = mesh.geometry();
        this.normalMatrix = placement.worldMatrix().normal(new Matrix3f());
        int width = mesh.topology().corners();
        // Baking a mirror into the vertices would turn the faces inside out.
        boolean mirrored = width == 3
                && placement.jointMatrices().isEmpty()
                && placement.worldMatrix().determinant3x3() < 0;
        corners = new int[width * mesh.primitiveCount()];
        Arrays.setAll(corners, i -> mesh.vertex(i / width, mirrored ? 2 - i % 3 : i % width));
        int lowest = Arrays.stream(corners).min().orElse(0);
        int[] numbers = new int[Arrays.stream(corners).max().orElse(0) - lowest + 1];
        IntArray vertices = new IntArray();
        for (int i = 0; i < corners.length; i++) {
            if (numbers[corners[i] - lowest] == 0) {
                vertices.add(corners[i]);
                numbers[corners[i] - lowest] = vertices.size();
            }
            corners[i] = numbers[corners[i] - lowest] - 1;
        }
        used = vertices.toArray();
    }

    /** Returns the vertices of one primitive: 1, 2 or 3. */
    public int width() {
        return placement.mesh().topology().corners();
    }

    public int vertexCount() {
        return used.length;
    }

    public int cornerCount() {
        return corners.length;
    }

    /** Returns the vertex at a corner, counting through all primitives. */
    public int corner(int index) {
        return corners[index];
    }

    /** Tells whether there are normals. Those of a skinned mesh are for another pose, and do not count. */
    public boolean hasNormals() {
        return geometry.has(Geometry.NORMAL) && placement.jointMatrices().isEmpty();
    }

    public boolean hasColors() {
        return geometry.has(Geometry.COLOR);
    }

    public boolean hasTexCoords() {
        return geometry.has(Geometry.TEXCOORD_0);
    }

    /** Returns the fields that have a value for each vertex. */
    public List<Field> fields() {
        return geometry.fields().stream()
                .filter(field -> field.domain() == Field.Domain.VERTEX)
                .toList();
    }

    /** Returns one component of a vertex's value in one of the {@link #fields}. */
    public double value(Field field, int vertex, int component) {
        return field.get(used[vertex], component);
    }

    /** Stores a vertex's position in {@code dest}. */
    public Vector3d position(int vertex, Vector3d dest) {
        return dest.set(placement.position(used[vertex], scratch)).add(origin);
    }

    /** Stores a vertex's unit normal in {@code dest}, or zero if it has none. */
    public Vector3f normal(int vertex, Vector3f dest) {
        Attribute normals = geometry.attribute(Geometry.NORMAL);
        if (normals == null || !hasNormals()) {
            return dest.zero();
        }
        return normalMatrix
                        .transform(normals.get(used[vertex], dest))
                        .normalize()
                        .isFinite()
                ? dest
                : dest.zero();
    }

    /** Returns one component of a vertex's colour in sRGB; 1 if it has none. */
    public float color(int vertex, int component) {
        Attribute colors = geometry.attribute(Geometry.COLOR);
        float value = colors == null ? 1 : colors.get(used[vertex], component);
        return colors != null && component < 3 && geometry.hasLinearColors() ? Color.encode(value) : value;
    }

    /** Stores where a vertex lies on the colour texture in {@code dest}, after its transform and with v running up. */
    public Vector3f texCoord(int vertex, Vector3f dest) {
        Material material = placement.material();
        TextureMap map = material == null ? null : material.maps().get(MapSlot.BASE_COLOR);
        Attribute coordinates = geometry.attribute("texCoord" + (map == null ? 0 : map.coordinateSet()));
        if (coordinates == null) {
            return dest.zero();
        }
        coordinates.get(used[vertex], dest).z = 1;
        if (map != null) {
            map.transform().transform(dest);
        }
        return dest.set(dest.x, runsUp(material) ? dest.y : 1 - dest.y, 0);
    }

    /** Tells whether v is 0 at the bottom of a material's pictures. */
    public static boolean runsUp(@Nullable Material material) {
        return material == null
                || material.maps().values().stream()
                        .findFirst()
                        .map(map -> map.texture().isFlipped())
                        .orElse(true);
    }
}

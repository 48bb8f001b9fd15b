package org.vitrine.api.scene;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;

/**
 * Counts and measures of what a scene draws in its present pose, every instance included. Lengths are in the file's own
 * units and axes.
 */
public final class SceneFacts {
    private final Scene scene;
    private long triangles;
    private long lines;
    private long points;
    private long vertices;
    private int nodes;
    private final int materials;
    private final int textures;
    private final int animations;
    private Bounds bounds = Bounds.EMPTY;
    private double area;
    private final Set<Field> found = new LinkedHashSet<>();

    private SceneFacts(Scene scene) {
        this.scene = scene;
        Set<Material> used = new HashSet<>();
        Map<Mesh, Integer> vertexCounts = new HashMap<>();
        Placement.walk(scene.root(), placement -> {
            nodes++;
            Content content = placement.content();
            if (content != null) {
                bounds = placement.hasMesh() ? bounds : bounds.union(placement.bounds());
                found.addAll(content.fields());
            }
            if (placement.hasMesh()) {
                found.addAll(placement.mesh().geometry().fields());
            }
            if (placement.hasMesh()) {
                vertices += (long) placement.mesh().instanceCount()
                        * vertexCounts.computeIfAbsent(placement.mesh(), SceneFacts::usedVertices);
                measure(placement);
                Optional.ofNullable(placement.material()).ifPresent(used::add);
                Optional.ofNullable(placement.backMaterial()).ifPresent(used::add);
            }
        });
        materials = used.size();
        textures = (int) used.stream()
                .flatMap(material -> material.maps().values().stream())
                .map(TextureMap::texture)
                .distinct()
                .count();
        animations = scene.clips().size();
    }

    /** Reads every vertex of the scene, so call it once and off the render thread where you can. */
    public static SceneFacts of(Scene scene) {
        return new SceneFacts(scene);
    }

    private static int usedVertices(Mesh mesh) {
        if (mesh.geometry().indices() == null || !mesh.geometry().isReadable()) {
            return Math.min(mesh.count(), mesh.geometry().vertexCount());
        }
        BitSet used = new BitSet();
        for (int i = 0; i < mesh.count(); i++) {
            used.set(mesh.vertex(i));
        }
        return used.cardinality();
    }

    private void measure(Placement placement) {
        Mesh mesh = placement.mesh();
        long primitives = (long) mesh.primitiveCount() * mesh.instanceCount();
        switch (mesh.topology().corners()) {
            case 1 -> points += primitives;
            case 2 -> lines += primitives;
            default -> triangles += primitives;
        }
        boolean readable = mesh.geometry().isReadable();
        boolean onlyMoved = (placement.worldMatrix().properties() & Matrix4fc.PROPERTY_TRANSLATION) != 0;
        bounds = bounds.union(
                readable && (!onlyMoved || placement.isDeformed()) ? placement.exactBounds() : placement.bounds());
        if (readable && mesh.topology().corners() == 3) {
            area += areaOf(placement) * mesh.instanceCount();
        }
    }

    private static double areaOf(Placement placement) {
        Mesh mesh = placement.mesh();
        Vector3f corner = new Vector3f();
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        double sum = 0;
        for (int i = 0, count = mesh.primitiveCount(); i < count; i++) {
            a.set(placement.position(mesh.vertex(i, 0), corner));
            b.set(placement.position(mesh.vertex(i, 1), corner));
            c.set(placement.position(mesh.vertex(i, 2), corner));
            double twice = b.sub(a).cross(c.sub(a)).length();
            sum += Double.isFinite(twice) ? twice / 2 : 0;
        }
        return sum;
    }

    /** Returns the triangles, those of no area included. */
    public long triangles() {
        return triangles;
    }

    /** Returns the line segments. */
    public long lines() {
        return lines;
    }

    public long points() {
        return points;
    }

    public long vertices() {
        return vertices;
    }

    public int nodes() {
        return nodes;
    }

    public int materials() {
        return materials;
    }

    public int textures() {
        return textures;
    }

    public int animations() {
        return animations;
    }

    /** Returns the box of the real vertices in world coordinates. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns the lowest corner in the file's coordinates, or the scene's origin if nothing is drawn. */
    public Vector3d min() {
        return scene.toFile(bounds.isEmpty() ? new Vector3f() : bounds.min());
    }

    /** Returns the highest corner in the file's coordinates, or the scene's origin if nothing is drawn. */
    public Vector3d max() {
        return scene.toFile(bounds.isEmpty() ? new Vector3f() : bounds.max());
    }

    public double area() {
        return area;
    }

    /** Returns the fields of all that is shown, by name. Several parts may each have one of a name. */
    public Map<String, List<Field>> fields() {
        return found.stream().collect(Collectors.groupingBy(Field::name, LinkedHashMap::new, Collectors.toList()));
    }
}

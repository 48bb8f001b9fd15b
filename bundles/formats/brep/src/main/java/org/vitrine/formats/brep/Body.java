package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.Messages;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.LocalPositions;
import org.vitrine.formats.common.scene.PreciseTree;

/** A solid, a shell or a set of curves, which becomes one node. Its faces share edges, and one tolerance. */
public final class Body {
    private static final Color INK = Color.of(0.05f, 0.05f, 0.06f);
    final Node node;
    final double scale;
    final List<Face> faces = new ArrayList<>();
    final List<Patch> patches = new ArrayList<>();

    /** The faces that gave a patch, in the order of those. */
    final List<Face> meshed = new ArrayList<>();

    private final List<Edge> wires = new ArrayList<>();
    private final @Nullable Color color;

    /** Whether the faces came without shared edges. */
    boolean loose;

    /** Takes a colour, or null to inherit one, and the length of the body's unit in the scene's units. */
    public Body(String name, @Nullable Color color, double scale) {
        this.node = new Node(Messages.printable(name));
        this.color = color;
        this.scale = scale;
    }

    /** Returns a body whose faces are to be sewn together where they meet. Their edges must be made by {@link Edge#of}. */
    public static Body ofLooseFaces(@Nullable Color color) {
        Body body = new Body("", color, 1);
        body.loose = true;
        return body;
    }

    /** Adds a face that is to be cut into triangles. */
    public void add(Face face) {
        faces.add(face);
    }
    /** Adds triangles that the file holds. */
    public void add(Patch patch) {
        patches.add(patch);
    }
    /** Adds a curve that bounds no face. */
    public void add(Edge wire) {
        wires.add(wire);
    }

    /** Returns about the diagonal of the body's box. */
    double size() {
        Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        List<Vector3dc> points = new ArrayList<>();
        wires.forEach(wire -> points.addAll(wire.landmarks()));
        for (Face face : faces) {
            Surface surface = face.surface();
            if (face.loops().size() < 2
                    && surface.range(0).isBounded()
                    && surface.range(1).isBounded()
                    && face.loops().stream().allMatch(List::isEmpty)) {
                for (double share : new double[] {0, 0.25, 0.5, 0.75}) {
                    points.add(surface.at(
                            surface.range(0).at(share), surface.range(1).at(share)));
                }
            }
            for (List<Edge.Use> loop : face.loops()) {
                for (Edge.Use use : loop) {
                    points.addAll(use.edge().landmarks());
                }
            }
        }
        for (Vector3dc point : points) {
            min.min(point);
            max.max(point);
        }
        return min.distance(max);
    }

    /** Gives the node a mesh for each colour, as ranges of one geometry. */
    void showFaces(PreciseTree tree, Function<Color, Material> materials) {
        Map<Optional<Color>, IntArray> byColor = new LinkedHashMap<>();
        double[] positions = new double
                [patches.stream().mapToInt(patch -> patch.positions.length).sum()];
        float[] normals = new float[positions.length];
        int filled = 0;
        for (Patch patch : patches) {
            System.arraycopy(patch.positions, 0, positions, filled, patch.positions.length);
            System.arraycopy(patch.normals, 0, normals, filled, patch.normals.length);
            IntArray indices = byColor.computeIfAbsent(
                    Optional.ofNullable(patch.color == null ? color : patch.color), unused -> new IntArray());
            for (int vertex : patch.triangles) {
                indices.add(filled / 3 + vertex);
            }
            filled += patch.positions.length;
        }
        byColor.values().removeIf(IntArray::isEmpty);
        if (byColor.isEmpty()) {
            return;
        }
        IntArray all = new IntArray();
        byColor.values().forEach(all::addAll);
        LocalPositions local = new LocalPositions(positions);
        Geometry geometry = Geometry.builder()
                .attribute(Geometry.POSITION, Attribute.of(3, local.offsets()))
                .attribute(Geometry.NORMAL, Attribute.of(3, normals))
                .indices(Attribute.indices(all.toArray()))
                .build();
        Iterator<Node> carriers =
                tree.carriers(node, byColor.size(), placement(local)).iterator();
        int first = 0;
        for (Map.Entry<Optional<Color>, IntArray> entry : byColor.entrySet()) {
            carriers.next()
                    .setMesh(Mesh.triangles(geometry)
                            .withRange(first, entry.getValue().size()))
                    .setMaterial(entry.getKey().map(materials).orElse(null));
            first += entry.getValue().size();
        }
    }

    /** Adds the wires as lines and, if asked, the edges at which two faces meet or a face ends. */
    void showLines(PreciseTree tree, Function<Color, Material> materials, Tolerance tolerance, boolean withEdges) {
        Set<Edge> edges = new LinkedHashSet<>(wires);
        for (Face face : withEdges ? faces : List.<Face>of()) {
            Set<Edge> own = new LinkedHashSet<>();
            // A seam comes twice, and so drops out.
            face.loops().stream()
                    .flatMap(List::stream)
                    .map(Edge.Use::edge)
                    .filter(edge -> !own.add(edge))
                    .toList()
                    .forEach(own::remove);
            edges.addAll(own);
        }
        DoubleStream.Builder positions = DoubleStream.builder();
        for (Edge edge : edges) {
            List<Vector3dc> points = edge.points(tolerance);
            for (int end = 1; end < 2 * points.size() - 1; end++) {
                positions
                        .add(points.get(end / 2).x())
                        .add(points.get(end / 2).y())
                        .add(points.get(end / 2).z());
            }
        }
        if (!edges.isEmpty()) {
            LocalPositions local = new LocalPositions(positions.build().toArray());
            Geometry geometry = Geometry.builder()
                    .attribute(Geometry.POSITION, Attribute.of(3, local.offsets()))
                    .build();
            Color ink = faces.isEmpty() ? color : INK;
            node.add(tree.place(
                            new Node(faces.isEmpty() ? "" : "Edges", Mesh.of(geometry, Topology.LINES)),
                            placement(local))
                    .setMaterial(ink == null ? null : materials.apply(ink)));
        }
    }

    private Matrix4d placement(LocalPositions local) {
        return new Matrix4d().scaling(scale).translate(local.origin());
    }
}

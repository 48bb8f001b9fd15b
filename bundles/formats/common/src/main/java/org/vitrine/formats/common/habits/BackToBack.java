package org.vitrine.formats.common.habits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;

/**
 * Finds faces that are written twice with opposite winding, as SketchUp writes a front and a back, and draws each from
 * its own side only. Drawn from both, the two would fight for every pixel. Lone faces keep both sides.
 */
final class BackToBack {
    /** Above this many triangles, a sample decides whether they are worth searching. */
    private static final int SEARCHED_WHOLE = 20_000;

    private static final int SAMPLED = 500;
    private static final int CHUNK = 3 * 4096;

    /** A mesh's faces that have a twin, and the others, of which there may be none. */
    private record Division(Mesh backed, @Nullable Mesh lone) {}

    private final Map<List<Mesh>, Map<Mesh, Division>> known = new HashMap<>();
    private final Map<Material, Material> oneSided = new HashMap<>();
    private final Material plain = new ClassicMaterial();

    private BackToBack() {}

    static void settle(List<Node> nodes) {
        Map<Node, List<Node>> byFrame = new LinkedHashMap<>();
        Map<Node, Node> frames = new HashMap<>();
        for (Node node : nodes) {
            if (Pieces.isDivisible(node)) {
                byFrame.computeIfAbsent(frameOf(node, frames), unused -> new ArrayList<>())
                        .add(node);
            }
        }
        BackToBack search = new BackToBack();
        for (List<Node> together : byFrame.values()) {
            if (sidesCanDiffer(together)) {
                search.divide(together);
            }
        }
    }

    /** Returns the highest node whose coordinates are always those of this one. */
    private static Node frameOf(Node node, Map<Node, Node> frames) {
        List<Node> way = new ArrayList<>();
        Matrix4f matrix = new Matrix4f();
        Matrix4f identity = new Matrix4f();
        Node at = node;
        while (!frames.containsKey(at)
                && at.parents().size() == 1
                && at.matrix(matrix).equals(identity, 0)) {
            way.add(at);
            at = at.parents().get(0);
        }
        Node frame = frames.getOrDefault(at, at);
        way.forEach(step -> frames.put(step, frame));
        return frame;
    }

    private static boolean sidesCanDiffer(List<Node> nodes) {
        Material first = nodes.get(0).material();
        for (Node node : nodes) {
            if (!Objects.equals(node.material(), first)) {
                return true;
            }
        }
        return first != null && (!first.maps().isEmpty() || first.alphaMode() == AlphaMode.BLEND);
    }

    private void divide(List<Node> nodes) {
        Map<Mesh, Division> divisions =
                known.computeIfAbsent(nodes.stream().map(Pieces::meshOf).toList(), BackToBack::search);
        for (Node node : nodes) {
            Division division = divisions.get(Pieces.meshOf(node));
            Material material = Objects.requireNonNullElse(node.material(), plain);
            if (division == null || !material.isDoubleSided()) {
                continue;
            }
            Material front = oneSided.computeIfAbsent(material, Pieces::copy);
            front.setDoubleSided(false);
            if (division.lone == null) {
                node.setMaterial(front);
            } else {
                Pieces.addPiece(node.setMesh(division.lone), division.backed, front);
            }
        }
    }

    private static Map<Mesh, Division> search(List<Mesh> meshes) {
        long count = meshes.stream().mapToLong(Mesh::primitiveCount).sum();
        if (count > Integer.MAX_VALUE / 9 || (count > SEARCHED_WHOLE && !sampleHasTwins(meshes, count))) {
            return Map.of();
        }
        TwinFaces faces = new TwinFaces();
        for (Mesh mesh : meshes) {
            for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
                faces.add(mesh, triangle);
            }
        }
        BitSet all = faces.backed();
        Map<Mesh, Division> divisions = new HashMap<>();
        int first = 0;
        for (Mesh mesh : meshes) {
            BitSet backed = all.get(first, first + mesh.primitiveCount());
            first += mesh.primitiveCount();
            if (!backed.isEmpty()) {
                Mesh lone = backed.cardinality() == mesh.primitiveCount()
                        ? null
                        : Pieces.select(mesh, triangle -> !backed.get(triangle));
                divisions.put(mesh, new Division(Pieces.select(mesh, backed::get), lone));
            }
        }
        return divisions;
    }

    /** Searches only the faces that touch a few evenly spaced ones, which takes two plain passes over the arrays. */
    private static boolean sampleHasTwins(List<Mesh> meshes, long count) {
        BitSet places = new BitSet();
        long next = 0;
        float[] point = new float[3];
        for (Mesh mesh : meshes) {
            for (; next < mesh.primitiveCount(); next += count / SAMPLED) {
                for (int corner = 0; corner < 3; corner++) {
                    places.set(place(mesh.geometry().positions().read(mesh.vertex((int) next, corner), 1, point), 0));
                }
            }
            next -= mesh.primitiveCount();
        }
        Map<Attribute, BitSet> marks = new HashMap<>();
        TwinFaces faces = new TwinFaces();
        int[] corners = new int[CHUNK];
        for (Mesh mesh : meshes) {
            BitSet marked = marks.computeIfAbsent(mesh.geometry().positions(), positions -> at(places, positions));
            for (int done = 0; done < 3 * mesh.primitiveCount(); done += CHUNK) {
                int length = Math.min(CHUNK, 3 * mesh.primitiveCount() - done);
                readCorners(mesh, done, length, corners);
                for (int i = 0; i < length; i += 3) {
                    if (marked.get(corners[i]) || marked.get(corners[i + 1]) || marked.get(corners[i + 2])) {
                        faces.add(mesh, (done + i) / 3);
                    }
                }
            }
        }
        return !faces.backed().isEmpty();
    }

    private static void readCorners(Mesh mesh, int from, int length, int[] dest) {
        Attribute indices = mesh.geometry().indices();
        if (indices == null) {
            Arrays.setAll(dest, i -> mesh.first() + from + i);
        } else {
            indices.read(mesh.first() + from, length, dest);
        }
    }

    /** Returns the vertices that may be at one of the places. */
    private static BitSet at(BitSet places, Attribute positions) {
        BitSet marked = new BitSet(positions.count());
        float[] xyz = new float[3 * Math.min(CHUNK, positions.count())];
        for (int done = 0; done < positions.count(); done += CHUNK) {
            int length = Math.min(CHUNK, positions.count() - done);
            positions.read(done, length, xyz);
            for (int i = 0; i < length; i++) {
                if (places.get(place(xyz, 3 * i))) {
                    marked.set(done + i);
                }
            }
        }
        return marked;
    }

    private static int place(float[] xyz, int at) {
        return TwinFaces.hash(xyz, at) >>> 10;
    }
}

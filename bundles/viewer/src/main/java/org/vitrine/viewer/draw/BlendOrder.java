package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Placement;

/**
 * Blended surfaces from far to near. Sorting whole meshes cannot order a glass inside a glass, so triangles are sorted,
 * across all meshes, as far as that stays cheap.
 */
final class BlendOrder {
    /** Triangles of one placement that follow each other; a count of 0 stands for its whole mesh. */
    record Run(Placement placement, int firstTriangle, int triangles) {}

    private static final int MOST_TRIANGLES = 200_000;
    private static final int MOST_RUNS = 4000;

    private final Matrix4fc modelView;
    private final List<Placement> placements;
    private final List<Run> runs = new ArrayList<>();
    private int[] indices = {};

    /** One entry for each triangle, or for a whole mesh that has none to sort. */
    private int[] owners = {};

    private int[] triangles = {};
    private long[] keys = {};

    BlendOrder(List<Placement> visible, Matrix4fc modelView, boolean byTriangle) {
        this.modelView = modelView;
        placements = new ArrayList<>(visible);
        placements.sort(
                Comparator.comparingDouble(placement -> depth(placement.bounds().center())));
        long total = placements.stream()
                .mapToLong(placement -> Math.max(1, sortable(placement)))
                .sum();
        if (!byTriangle || total > MOST_TRIANGLES) {
            placements.forEach(placement -> runs.add(new Run(placement, 0, 0)));
            return;
        }
        measure((int) total);
        Arrays.sort(keys);
        if (!collect()) {
            sortWithinMeshes();
            collect();
        }
    }

    List<Run> runs() {
        return runs;
    }

    /** Returns the vertices of the sorted triangles. */
    int[] indices() {
        return indices;
    }

    private static int sortable(Placement placement) {
        Mesh mesh = placement.mesh();
        return mesh.topology().corners() == 3 && mesh.geometry().isReadable() && !Batch.isInstanced(mesh)
                ? mesh.primitiveCount()
                : 0;
    }

    private void measure(int total) {
        owners = new int[total];
        triangles = new int[total];
        keys = new long[total];
        indices = new int[3 * total];
        Vector3f corner = new Vector3f();
        for (int owner = 0, entry = 0; owner < placements.size(); owner++) {
            Placement placement = placements.get(owner);
            int count = sortable(placement);
            for (int i = 0; i < Math.max(1, count); i++, entry++) {
                float depth = count == 0 ? 3 * depth(placement.bounds().center()) : 0;
                for (int k = 0; count > 0 && k < 3; k++) {
                    depth += depth(placement.position(placement.mesh().vertex(i, k), corner));
                }
                owners[entry] = owner;
                triangles[entry] = count == 0 ? -1 : i;
                // Flipping the lower bits of a negative float makes its bits sort as the number does.
                int bits = Float.floatToIntBits(depth);
                keys[entry] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | entry;
            }
        }
    }

    /** Keeps the order by depth within each mesh, and takes the meshes one after another. */
    private void sortWithinMeshes() {
        long[] byDepth = keys.clone();
        for (int rank = 0; rank < keys.length; rank++) {
            keys[rank] = (long) owners[(int) byDepth[rank]] << 32 | rank;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = byDepth[(int) keys[i]];
        }
    }

    /** Makes the runs, and tells whether they are few enough. */
    private boolean collect() {
        runs.clear();
        for (int start = 0, end = 0; start < keys.length; start = end) {
            int owner = owners[(int) keys[start]];
            Placement placement = placements.get(owner);
            for (; end < keys.length && owners[(int) keys[end]] == owner; end++) {
                int triangle = triangles[(int) keys[end]];
                for (int k = 0; triangle >= 0 && k < 3; k++) {
                    indices[3 * end + k] = placement.mesh().vertex(triangle, k);
                }
            }
            runs.add(new Run(placement, start, triangles[(int) keys[start]] < 0 ? 0 : end - start));
        }
        return runs.size() <= Math.max(MOST_RUNS, placements.size());
    }

    /** Returns z in eye coordinates, which is lowest for what is farthest. */
    private float depth(Vector3fc world) {
        return modelView.m02() * world.x()
                + modelView.m12() * world.y()
                + modelView.m22() * world.z()
                + modelView.m32();
    }
}

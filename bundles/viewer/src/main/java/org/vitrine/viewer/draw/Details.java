package org.vitrine.viewer.draw;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Placement;

/** Simpler versions of huge meshes, made on a background thread. They are new indices into the same vertices. */
public final class Details implements AutoCloseable {
    private record Levels(long revision, List<Mesh> coarser) {}

    private static final int SMALLEST_PRIMITIVES = 2000;
    private static final int FIRST_STEP = 4;
    private static final int STEP = 2;

    private final Map<Mesh, Levels> levels = Collections.synchronizedMap(new WeakHashMap<>());
    private @Nullable Thread worker;

    Details() {}

    /** Starts on the meshes that have no levels yet, unless it is busy. */
    public void prepare(DrawList list) {
        if (worker != null && worker.isAlive()) {
            return;
        }
        List<Mesh> wanted = list.meshes().stream()
                .map(Placement::mesh)
                .filter(mesh ->
                        mesh.topology().corners() != 2 && mesh.primitiveCount() > FIRST_STEP * SMALLEST_PRIMITIVES)
                .filter(mesh -> mesh.geometry().isReadable() && !Batch.isInstanced(mesh) && !levels.containsKey(mesh))
                .distinct()
                .toList();
        if (!wanted.isEmpty()) {
            worker = new Thread(() -> wanted.forEach(this::simplify), "vitrine-detail");
            worker.setDaemon(true);
            worker.start();
        }
    }

    /** Returns the finest level with at most that share of the primitives, or else the coarsest there is. */
    Mesh at(Mesh mesh, float share) {
        Levels known = share < 1 ? levels.get(mesh) : null;
        Mesh chosen = mesh;
        if (known != null && known.revision == mesh.geometry().revision()) {
            for (int i = 0; i < known.coarser.size() && chosen.primitiveCount() > share * mesh.primitiveCount(); i++) {
                chosen = known.coarser.get(i);
            }
        }
        return chosen;
    }

    private void simplify(Mesh mesh) {
        long revision = mesh.geometry().revision();
        List<Mesh> coarser = new CopyOnWriteArrayList<>();
        levels.put(mesh, new Levels(revision, coarser));
        Topology topology = mesh.topology().corners() == 1 ? Topology.POINTS : Topology.TRIANGLES;
        Consumer<int[]> found = indices ->
                coarser.add(Mesh.of(mesh.geometry().toBuilder().indices(indices).build(), topology)
                        .withWidth(mesh.width()));
        try {
            if (topology == Topology.POINTS) {
                subsample(mesh, found);
            } else if (!Thread.currentThread().isInterrupted()) {
                cluster(mesh, found);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // The scene changed underneath, or there is no room: the mesh is drawn in full instead.
            coarser.clear();
        }
    }

    /** Takes one point at random from each run, so that the rows of a scan leave no pattern. */
    private static void subsample(Mesh mesh, Consumer<int[]> found) {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = FIRST_STEP; mesh.count() / run >= SMALLEST_PRIMITIVES; run *= STEP) {
            int[] kept = new int[mesh.count() / run];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = mesh.vertex(i * run + random.nextInt(run));
            }
            found.accept(kept);
        }
    }

    /** Clusters vertices on a grid, which needs no connectivity and so suits STL's loose triangles too. */
    private static void cluster(Mesh mesh, Consumer<int[]> found) {
        Attribute positions = mesh.geometry().positions();
        FloatBuffer xyz = MemoryUtil.memAllocFloat(3 * positions.count());
        IntBuffer indices = MemoryUtil.memAllocInt(3 * mesh.primitiveCount());
        try {
            for (int i = 0; i < xyz.limit(); i++) {
                float value = positions.get(i / 3, i % 3);
                xyz.put(i, Float.isFinite(value) ? value : 0);
            }
            for (int i = 0; i < indices.limit(); i++) {
                indices.put(i, Objects.checkIndex(mesh.vertex(i / 3, i % 3), positions.count()));
            }
            int target = mesh.primitiveCount() / FIRST_STEP;
            for (;
                    target >= SMALLEST_PRIMITIVES && !Thread.currentThread().isInterrupted();
                    target = indices.limit() / 3 / STEP) {
                long count = MeshOptimizer.meshopt_simplifySloppy(
                        indices, indices, xyz, positions.count(), 12, null, 3L * target, 1, null);
                int[] level = new int[(int) count];
                indices.limit(level.length).get(0, level);
                if (level.length > 0) {
                    found.accept(level);
                }
            }
        } finally {
            MemoryUtil.memFree(xyz);
            MemoryUtil.memFree(indices);
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.interrupt();
            try {
                worker.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

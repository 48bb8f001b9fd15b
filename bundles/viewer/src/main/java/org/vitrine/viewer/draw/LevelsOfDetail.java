package org.vitrine.viewer.draw;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Placement;

/** Simpler versions of huge meshes, made on a background thread. Most are new indices into the same vertices. */
public final class LevelsOfDetail implements AutoCloseable {
    private record Levels(long revision, List<Mesh> coarser) {}

    /** The coarsest level of a scene has about this many primitives, and that of a mesh enough for a box. */
    private static final long LEAST_IN_SCENE = 10_000;

    private static final int LEAST_IN_MESH = 12;
    /** A finer level of a cloud would take much memory, and too long for any draft. */
    private static final int MOST_POINTS = 8_000_000;

    private static final int MOST_COPIED = 300_000;

    /** More would keep meshoptimizer busy for many seconds. */
    private static final int MOST_TRIANGLES = 8_000_000;

    private static final int FIRST_STEP = 4;
    private static final int STEP = 2;

    private final Map<Mesh, Levels> levels = Collections.synchronizedMap(new WeakHashMap<>());
    private @Nullable Thread worker;

    LevelsOfDetail() {}

    /** Starts on the meshes that have no levels yet, unless it is busy. */
    public void prepare(DrawList list) {
        if (worker != null && worker.isAlive()) {
            return;
        }
        long total = list.meshes().stream()
                .mapToLong(placement -> placement.mesh().primitiveCount())
                .sum();
        List<Mesh> wanted = list.meshes().stream()
                .map(Placement::mesh)
                .distinct()
                .filter(mesh ->
                        mesh.topology().corners() != 2 && mesh.primitiveCount() >= FIRST_STEP * least(mesh, total))
                .filter(mesh -> mesh.geometry().isReadable() && !Batch.isInstanced(mesh) && !isCurrent(mesh))
                .toList();
        if (!wanted.isEmpty()) {
            worker = new Thread(() -> wanted.forEach(mesh -> simplify(mesh, least(mesh, total))), "vitrine-detail");
            worker.setDaemon(true);
            worker.start();
        }
    }

    private boolean isCurrent(Mesh mesh) {
        Levels known = levels.get(mesh);
        return known != null && known.revision == mesh.geometry().revision();
    }

    private static int least(Mesh mesh, long inScene) {
        return (int) Math.max(LEAST_IN_MESH, LEAST_IN_SCENE * mesh.primitiveCount() / Math.max(1, inScene));
    }

    /** Returns the finest level with at most that share of the primitives, or else the coarsest there is. */
    Mesh at(Mesh mesh, float share) {
        return share < 1 ? below(mesh, share) : mesh;
    }

    /** Returns what {@link #at} does, but the mesh itself only while it has no levels. */
    Mesh below(Mesh mesh, float share) {
        Levels known = levels.get(mesh);
        Mesh chosen = mesh;
        if (known != null && known.revision == mesh.geometry().revision()) {
            for (int i = 0;
                    i < known.coarser.size() && (i == 0 || chosen.primitiveCount() > share * mesh.primitiveCount());
                    i++) {
                chosen = known.coarser.get(i);
            }
        }
        return chosen;
    }

    private void simplify(Mesh mesh, int least) {
        long revision = mesh.geometry().revision();
        List<Mesh> coarser = new CopyOnWriteArrayList<>();
        levels.put(mesh, new Levels(revision, coarser));
        Topology topology = mesh.topology().corners() == 1 ? Topology.POINTS : Topology.TRIANGLES;
        Consumer<int[]> found = indices -> coarser.add(Mesh.of(
                        mesh.geometry().toBuilder()
                                .withoutFields()
                                .indices(indices)
                                .build(),
                        topology)
                .withWidth(mesh.width()));
        try {
            if (topology == Topology.POINTS) {
                // A few points from all over a huge cloud are slow to reach, so those levels get copies.
                boolean huge = mesh.count() > MOST_POINTS
                        && mesh.geometry().morphTargets().isEmpty();
                subsample(mesh, huge ? least / 2 : least, kept -> {
                    if (huge && kept.length <= MOST_COPIED) {
                        coarser.add(PointCopies.of(mesh, kept));
                    } else {
                        found.accept(kept);
                    }
                });
            } else if (mesh.primitiveCount() > MOST_TRIANGLES
                    && mesh.geometry().positions().components() == 3) {
                found.accept(GridClusters.simplify(mesh));
                cluster(coarser.get(0), least, found);
            } else if (!Thread.currentThread().isInterrupted()) {
                cluster(mesh, least, found);
            }
            // A draft from close up needs the trees, and should not have to wait for them.
            for (int i = coarser.size() - 1; i >= 0 && !Thread.currentThread().isInterrupted(); i--) {
                coarser.get(i).tree().ordered();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // The scene changed underneath, or there is no room: the mesh is drawn in full instead.
            coarser.clear();
        }
    }

    /** Takes one point at random from each run, so that the rows of a scan leave no pattern. */
    private static void subsample(Mesh mesh, int least, Consumer<int[]> found) {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = Math.max(FIRST_STEP, mesh.count() / MOST_POINTS); mesh.count() / run >= least; run *= STEP) {
            int[] kept = new int[mesh.count() / run];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = mesh.vertex(i * run + random.nextInt(run));
            }
            found.accept(kept);
        }
    }

    /** Clusters vertices on a grid, which needs no connectivity and so suits STL's loose triangles too. */
    private static void cluster(Mesh mesh, int least, Consumer<int[]> found) {
        Attribute positions = mesh.geometry().positions();
        // Many parts may share one geometry, so only the vertices in this one's range are copied.
        IntSummaryStatistics used =
                IntStream.range(0, mesh.count()).map(mesh::vertex).summaryStatistics();
        int first = used.getMin();
        int vertices = used.getMax() - first + 1;
        FloatBuffer xyz = MemoryUtil.memAllocFloat(3 * vertices);
        IntBuffer indices = MemoryUtil.memAllocInt(3 * mesh.primitiveCount());
        try {
            for (int i = 0; i < xyz.limit(); i++) {
                float value = positions.get(first + i / 3, i % 3);
                xyz.put(i, Float.isFinite(value) ? value : 0);
            }
            for (int i = 0; i < indices.limit(); i++) {
                indices.put(i, Objects.checkIndex(mesh.vertex(i / 3, i % 3) - first, vertices));
            }
            // Each level is made from the last. A small mesh cannot take a long first step without vanishing.
            int target = mesh.primitiveCount() / (mesh.primitiveCount() > LEAST_IN_SCENE ? FIRST_STEP : STEP);
            while (target >= least && !Thread.currentThread().isInterrupted()) {
                long count = MeshOptimizer.meshopt_simplifySloppy(
                        indices, indices, xyz, vertices, 12, null, 3L * target, 1, null);
                int[] level = new int[(int) count];
                indices.limit(level.length).get(0, level);
                Arrays.setAll(level, i -> first + level[i]);
                if (level.length > 0) {
                    found.accept(level);
                }
                target = level.length / 3 / STEP;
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

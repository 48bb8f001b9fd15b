package org.vitrine.api.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Triangles that hang together, as a union-find forest in which each knows whether it is wound as its parent is. */
final class Shells {
    private static final class Shell {
        int alike;
        int opposed;
        double volume;
        final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);

        boolean holds(Shell other) {
            return low.min(other.low, new Vector3d()).equals(low)
                    && high.max(other.high, new Vector3d()).equals(high);
        }

        double signedVolume() {
            return opposed > alike ? -volume : volume;
        }
    }

    private final JoinedTriangles triangles;
    private final int[] parents;
    private final boolean[] opposed;
    private final Map<Integer, Shell> byRoot = new HashMap<>();

    Shells(JoinedTriangles triangles) {
        this.triangles = triangles;
        parents = IntStream.range(0, triangles.corners.length / 3).toArray();
        opposed = new boolean[parents.length];
    }

    /** Tells whether two corners of a triangle are one point, so that it has no edges of its own. */
    boolean isCollapsed(int triangle) {
        int[] corners = triangles.corners;
        int at = 3 * triangle;
        return corners[at] == corners[at + 1] || corners[at + 1] == corners[at + 2] || corners[at] == corners[at + 2];
    }

    void join(int one, int other, boolean oppose) {
        int first = root(one);
        int second = root(other);
        if (first != second) {
            boolean between = opposed[one] ^ opposed[other] ^ oppose;
            parents[Math.max(first, second)] = Math.min(first, second);
            opposed[Math.max(first, second)] = between;
        }
    }

    /** Returns a triangle's root, and hangs all on the way straight from it. */
    private int root(int triangle) {
        int root = triangle;
        boolean turned = false;
        for (; parents[root] != root; root = parents[root]) {
            turned ^= opposed[root];
        }
        for (int step = triangle; step != root; ) {
            int above = parents[step];
            boolean own = opposed[step];
            parents[step] = root;
            opposed[step] = turned;
            turned ^= own;
            step = above;
        }
        return root;
    }

    /** Measures each shell, once all are joined, and reports the triangles that are at fault. */
    void settle(IntConsumer flipped, IntConsumer degenerate) {
        Vector3d origin = parents.length == 0 ? new Vector3d() : triangles.point(0, new Vector3d());
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        for (int triangle = 0; triangle < parents.length; triangle++) {
            triangles.point(3 * triangle, a);
            triangles
                    .point(3 * triangle + 1, b)
                    .sub(a)
                    .cross(triangles.point(3 * triangle + 2, c).sub(a));
            if (!(b.lengthSquared() > 0)) {
                degenerate.accept(triangle);
            }
            if (!isCollapsed(triangle)) {
                Shell shell = byRoot.computeIfAbsent(root(triangle), unused -> new Shell());
                for (int corner = 0; corner < 3; corner++) {
                    triangles.point(3 * triangle + corner, c);
                    shell.low.min(c);
                    shell.high.max(c);
                }
                shell.volume += a.sub(origin).dot(b) / (opposed[triangle] ? -6 : 6);
                shell.alike += opposed[triangle] ? 0 : 1;
                shell.opposed += opposed[triangle] ? 1 : 0;
            }
        }
        boolean anyOpposed = byRoot.values().stream().anyMatch(shell -> shell.opposed > 0);
        for (int triangle = 0; anyOpposed && triangle < parents.length; triangle++) {
            Shell shell = byRoot.get(parents[triangle]);
            if (shell != null && opposed[triangle] != (shell.opposed > shell.alike)) {
                flipped.accept(triangle);
            }
        }
    }

    int count() {
        return byRoot.size();
    }

    /**
     * Adds up the shells. One that is wound against the largest is a cavity if it lies within another, and otherwise a
     * body that is inside out.
     *
     * @param separate whether each shell is closed by itself
     */
    double volume(boolean separate) {
        List<Shell> all = new ArrayList<>(byRoot.values());
        all.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)));
        double sum = 0;
        for (Shell shell : all) {
            double own = shell.signedVolume() * (all.get(0).signedVolume() < 0 ? -1 : 1);
            boolean alone = separate
                    && own < 0
                    && all.stream().takeWhile(larger -> larger != shell).noneMatch(larger -> larger.holds(shell));
            sum += alone ? -own : own;
        }
        return Math.abs(sum);
    }
}

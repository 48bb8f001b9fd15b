package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Placement;

/** Finds what a first view should show of a scene. */
final class Subject {
    private static final int SAMPLES = 20_000;

    /** At most this share of the points, at each end of each axis, can count as strays. */
    private static final float STRAY_SHARE = 0.02f;

    /** Strays are ignored only if they would make the rest this many times smaller. */
    private static final float SHRINKS = 3;

    private static final float FLAT = 0.01f;

    private Subject() {}

    /** Returns the box of the scene without the few points that a scanner caught far away. */
    static Bounds withoutStrays(List<Placement> placements, Bounds whole) {
        Bounds rest = Bounds.EMPTY;
        List<Placement> clouds = new ArrayList<>();
        long points = 0;
        for (Placement placement : placements) {
            if (placement.mesh().topology() == Topology.POINTS
                    && placement.mesh().geometry().isReadable()) {
                clouds.add(placement);
                points += placement.mesh().count();
            } else {
                rest = rest.union(placement.bounds());
            }
        }
        if (points * STRAY_SHARE < 1) {
            return whole;
        }
        Bounds kept = rest.union(crowd(sample(clouds, points)));
        return kept.radius() > 0 && kept.radius() * SHRINKS < whole.radius() ? kept : whole;
    }

    /** Tells whether a scene is a drawing: it has lines, and next to no height. */
    static boolean isFlatDrawing(List<Placement> placements, Bounds bounds, Vector3fc up) {
        float height = bounds.max().sub(bounds.min()).dot(up.absolute(new Vector3f()));
        return height < FLAT * bounds.radius()
                && placements.stream()
                        .anyMatch(placement -> placement.mesh().topology().corners() == 2);
    }

    private static List<Vector3f> sample(List<Placement> clouds, long points) {
        int step = (int) (1 + points / SAMPLES);
        List<Vector3f> sample = new ArrayList<>();
        for (Placement cloud : clouds) {
            for (long i = 0; i < cloud.mesh().count(); i += step) {
                Vector3f point = cloud.position(cloud.mesh().vertex((int) i), new Vector3f());
                if (point.isFinite()) {
                    sample.add(point);
                }
            }
        }
        return sample;
    }

    /** Returns the box of the points that are no farther from the middle ones than those are wide. */
    private static Bounds crowd(List<Vector3f> sample) {
        if (sample.isEmpty()) {
            return Bounds.EMPTY;
        }
        Vector3f low = new Vector3f();
        Vector3f high = new Vector3f();
        float[] values = new float[sample.size()];
        int strays = (int) (STRAY_SHARE * values.length);
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = sample.get(i).get(axis);
            }
            Arrays.sort(values);
            low.setComponent(axis, values[strays]);
            high.setComponent(axis, values[values.length - 1 - strays]);
        }
        Bounds middle = Bounds.of(low, high);
        Vector3f center = middle.center();
        float reach = 2 * middle.radius();
        for (Vector3f point : sample) {
            if (point.distance(center) <= reach) {
                low.min(point);
                high.max(point);
            }
        }
        return Bounds.of(low, high);
    }
}

package org.vitrine.api.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** How far each joint's vertices and each morph target reach. A skinned vertex lies between its joints' boxes. */
final class PoseBounds {
    /** Joints past this are taken for the last. No skin is as long; a damaged index may be. */
    private static final int MOST_JOINTS = 1 << 16;

    final long revision;
    private final Bounds rest;
    private final List<Bounds> targets = new ArrayList<>();
    private float[] boxes = {};

    PoseBounds(Mesh mesh) {
        Geometry geometry = mesh.geometry();
        revision = geometry.revision();
        rest = mesh.bounds();
        for (Map<String, Attribute> target : geometry.morphTargets()) {
            Attribute offsets = target.get(Geometry.POSITION);
            Bounds reach = offsets == null
                    ? Bounds.EMPTY
                    : Mesh.of(
                                    Geometry.builder()
                                            .attribute(Geometry.POSITION, offsets)
                                            .build(),
                                    Topology.POINTS)
                            .bounds();
            targets.add(reach.isEmpty() ? new Bounds(0, 0, 0, 0, 0, 0) : reach);
        }
        Vector3f point = new Vector3f();
        for (int element = 0; geometry.has(Geometry.JOINTS) && element < mesh.count(); element++) {
            int vertex = mesh.vertex(element);
            if (geometry.positions().get(vertex, point).isFinite()) {
                boolean moved = follow(
                        geometry.attribute(Geometry.JOINTS), geometry.attribute(Geometry.WEIGHTS), vertex, point);
                moved |= follow(
                        geometry.attribute(Geometry.JOINTS_1), geometry.attribute(Geometry.WEIGHTS_1), vertex, point);
                if (!moved) {
                    grow(0, point);
                }
            }
        }
    }

    private boolean follow(@Nullable Attribute joints, @Nullable Attribute weights, int vertex, Vector3fc point) {
        boolean any = false;
        for (int i = 0;
                joints != null && weights != null && i < Math.min(joints.components(), weights.components());
                i++) {
            if (weights.get(vertex, i) > 0) {
                grow(Math.max(0, Math.min(joints.getInt(vertex, i), MOST_JOINTS)), point);
                any = true;
            }
        }
        return any;
    }

    private void grow(int joint, Vector3fc point) {
        if (6 * joint >= boxes.length) {
            int from = boxes.length;
            boxes = Arrays.copyOf(boxes, 6 * (joint + 1));
            for (int i = from; i < boxes.length; i++) {
                boxes[i] = i % 6 < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * joint + axis] = Math.min(boxes[6 * joint + axis], point.get(axis));
            boxes[6 * joint + 3 + axis] = Math.max(boxes[6 * joint + 3 + axis], point.get(axis));
        }
    }

    Bounds at(List<Matrix4fc> joints, float[] morphWeights) {
        Vector3f low = new Vector3f();
        Vector3f high = new Vector3f();
        for (int i = 0; i < Math.min(morphWeights.length, targets.size()); i++) {
            float weight = morphWeights[i];
            low.fma(weight, weight < 0 ? targets.get(i).max() : targets.get(i).min());
            high.fma(weight, weight < 0 ? targets.get(i).min() : targets.get(i).max());
        }
        if (joints.isEmpty()) {
            return Bounds.of(rest.min().add(low), rest.max().add(high));
        }
        Bounds all = Bounds.EMPTY;
        for (int at = 0; at < boxes.length; at += 6) {
            Bounds box = new Bounds(
                    boxes[at] + low.x,
                    boxes[at + 1] + low.y,
                    boxes[at + 2] + low.z,
                    boxes[at + 3] + high.x,
                    boxes[at + 4] + high.y,
                    boxes[at + 5] + high.z);
            all = all.union(box.transformed(joints.get(Math.min(at / 6, joints.size() - 1))));
        }
        return all;
    }
}

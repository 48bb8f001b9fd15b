package org.vitrine.formats.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Pose;
import org.vitrine.formats.common.scene.SampledMotion;

/**
 * Where a model is within its parent during one take.
 *
 * <p>A point is scaled about the scaling pivot, turned about the rotation pivot by the inverse post-rotation, the
 * rotation and the pre-rotation, and moved; each pivot has an offset. All that is one {@link Pose}. A model may also
 * refuse its parent's scale, or take it along its own axes. That needs the parent's scale undone before the model
 * turns, which is a second pose unless that scale is even.
 */
final class ModelTransform {
    private static final int SCALE_ALONG_OWN_AXES = 0;
    private static final int WHOLE_PARENT_MATRIX = 1;
    private static final int WITHOUT_PARENT_SCALE = 2;
    /** A scale of zero could not be undone for a child, and this one is as invisible. */
    private static final double SMALLEST_SCALE = 1e-7;

    private final Take take;
    private final AnimatedValue translation;
    private final AnimatedValue rotation;
    private final AnimatedValue scaling;
    private final AnimatedValue rotationOffset;
    private final AnimatedValue rotationPivot;
    private final AnimatedValue scalingOffset;
    private final AnimatedValue scalingPivot;
    private final RotationOrder order;
    private final Quaterniondc preRotation;
    private final Quaterniondc inversePostRotation;
    /** The parent, if its scale is undone. */
    private final @Nullable ModelTransform undone;
    /** The ancestor whose scale is then applied along this model's own axes. */
    private final @Nullable ModelTransform scaleSource;

    ModelTransform(FbxObject model, @Nullable ModelTransform parent, Take take) {
        this.take = take;
        Properties properties = model.properties();
        boolean turned =
                properties.flag("RotationActive", true) && !properties.flag("RotationSpaceForLimitOnly", false);
        order = RotationOrder.numbered(turned ? properties.number("RotationOrder", 0) : 0);
        preRotation = RotationOrder.XYZ.rotation(turned ? properties.vector("PreRotation", 0) : new Vector3d());
        inversePostRotation = RotationOrder.XYZ
                .rotation(turned ? properties.vector("PostRotation", 0) : new Vector3d())
                .conjugate();
        translation = take.value(model, "Lcl Translation", 0);
        rotation = take.value(model, "Lcl Rotation", 0).asRotation(order);
        scaling = take.value(model, "Lcl Scaling", 1).asScale();
        rotationOffset = take.value(model, "RotationOffset", 0);
        rotationPivot = take.value(model, "RotationPivot", 0);
        scalingOffset = take.value(model, "ScalingOffset", 0);
        scalingPivot = take.value(model, "ScalingPivot", 0);
        int inheritance = (int) properties.number("InheritType", WHOLE_PARENT_MATRIX);
        undone = inheritance == SCALE_ALONG_OWN_AXES || inheritance == WITHOUT_PARENT_SCALE ? parent : null;
        scaleSource = undone != null && inheritance == WITHOUT_PARENT_SCALE ? undone.scaleSource : undone;
    }

    /** Returns the transform of a model's geometry, which its children do not inherit. */
    static Matrix4d geometric(FbxObject model) {
        Properties properties = model.properties();
        return new Pose(
                        properties.vector("GeometricTranslation", 0),
                        RotationOrder.XYZ.rotation(properties.vector("GeometricRotation", 0)),
                        properties.vector("GeometricScaling", 1))
                .matrix();
    }

    /** Returns the whole transform. It is right only while the undone scale is even. */
    Pose whole(double time) {
        Pose own = own(time);
        return undone == null
                ? own
                : new Pose(
                        own.translation(),
                        own.rotation(),
                        scaleFrom(scaleSource, time).mul(own.scale()).div(scaleFrom(undone, time)));
    }

    /** Returns the first of two poses: the translation, and the parent's scale undone. */
    Pose outer(double time) {
        return new Pose(own(time).translation(), new Quaterniond(), new Vector3d(1).div(scaleFrom(undone, time)));
    }

    /** Returns the pose that goes below {@link #outer}. */
    Pose inner(double time) {
        Pose own = own(time);
        return new Pose(
                new Vector3d(), own.rotation(), scaleFrom(scaleSource, time).mul(own.scale()));
    }

    /** Tells whether {@link #whole} would be wrong at some time of the take. */
    boolean needsTwoPoses() {
        List<Curve> curves = inheritedCurves();
        if (curves.isEmpty()) {
            Vector3d scale = scaleFrom(undone, take.start());
            return Math.abs(scale.x - scale.y) + Math.abs(scale.x - scale.z) > 1e-4 * Math.abs(scale.x);
        }
        return !SampledMotion.ofPose(this::outer, curves, take.start(), take.end())
                .scalesEvenly();
    }

    /** Returns the curves that move the model; none if the take leaves it alone. */
    List<Curve> curves() {
        List<Curve> curves = inheritedCurves();
        for (AnimatedValue value :
                List.of(translation, rotation, scaling, rotationOffset, rotationPivot, scalingOffset, scalingPivot)) {
            curves.addAll(value.curves());
        }
        return curves;
    }

    private List<Curve> inheritedCurves() {
        List<Curve> curves = new ArrayList<>();
        for (ModelTransform above = undone; above != null; above = above.scaleSource) {
            if (above.scaling.changes()) {
                curves.addAll(above.scaling.curves());
            }
        }
        return curves;
    }

    private Pose own(double time) {
        Vector3d scale = scale(time);
        Quaterniond turn = new Quaterniond(preRotation)
                .mul(order.rotation(rotation.at(time)))
                .mul(inversePostRotation);
        Vector3d turnedAbout = rotationPivot.at(time);
        Vector3d scaledAbout = scalingPivot.at(time);
        Vector3d origin = scalingOffset.at(time).add(scaledAbout);
        turn.transform(origin.sub(scaledAbout.mul(scale)).sub(turnedAbout));
        return new Pose(origin.add(turnedAbout).add(rotationOffset.at(time)).add(translation.at(time)), turn, scale);
    }

    private Vector3d scale(double time) {
        Vector3d scale = scaling.at(time);
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(scale.get(axis)) < SMALLEST_SCALE) {
                scale.setComponent(axis, SMALLEST_SCALE);
            }
        }
        return scale;
    }

    /** Returns the scale that a model has along its own axes, with what it takes from its ancestors that way. */
    private static Vector3d scaleFrom(@Nullable ModelTransform model, double time) {
        Vector3d product = new Vector3d(1);
        for (ModelTransform above = model; above != null; above = above.scaleSource) {
            product.mul(above.scale(time));
        }
        return product;
    }
}

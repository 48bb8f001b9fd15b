package org.vitrine.api.camera;

import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.joml.Vector2f;

/**
 * The immutable projection of a camera. Lengths are in scene units.
 *
 * <p>With a field of view of 0, the frustum's near plane is the view size. An orthographic lens always shows the view
 * size. Unless aspect adjustment is off, the view size grows along the picture's longer side.
 */
public final class Lens {
    /** Perspective, near 5, far 1000, view size 2 by 2, field of view 0, eye separation 0. */
    public static final Lens DEFAULT = new Lens();

    private boolean orthographic;
    private float fieldOfViewDegrees;
    private float near = 5;
    private float far = 1000;
    private float viewWidth = 2;
    private float viewHeight = 2;
    private float minViewSize = 0.0001f;
    private boolean adjustsForAspect = true;
    private int screenRotationDegrees;
    private float eyeSeparation;
    private boolean toeIn;

    private Lens() {}

    public boolean isOrthographic() {
        return orthographic;
    }

    public Lens withOrthographic(boolean parallel) {
        return changed(lens -> lens.orthographic = parallel);
    }

    public float fieldOfViewDegrees() {
        return fieldOfViewDegrees;
    }

    /** Sets the vertical angle, below 180; 0 derives the frustum from the view size. */
    public Lens withFieldOfViewDegrees(float degrees) {
        require(degrees >= 0 && degrees < 180, "a field of view is from 0 to under 180 degrees, not " + degrees);
        return changed(lens -> lens.fieldOfViewDegrees = degrees);
    }

    public float near() {
        return near;
    }

    public float far() {
        return far;
    }

    /** Sets the distances of the clip planes from the eye. A perspective lens needs a near plane above 0. */
    public Lens withClipPlanes(float nearPlane, float farPlane) {
        require(
                nearPlane < farPlane && Float.isFinite(farPlane - nearPlane),
                "clip planes cannot run from " + nearPlane + " to " + farPlane);
        return changed(lens -> {
            lens.near = nearPlane;
            lens.far = farPlane;
        });
    }

    public float viewWidth() {
        return viewWidth;
    }

    public float viewHeight() {
        return viewHeight;
    }

    /** Sets the view size, raising each side to the minimum. */
    public Lens withViewSize(float width, float height) {
        require(Float.isFinite(width) && Float.isFinite(height), "a view size cannot be " + width + " by " + height);
        return changed(lens -> {
            lens.viewWidth = Math.max(width, minViewSize);
            lens.viewHeight = Math.max(height, minViewSize);
        });
    }

    public float minViewSize() {
        return minViewSize;
    }

    public Lens withMinViewSize(float minimum) {
        require(minimum > 0, "the minimum view size must be above 0, not " + minimum);
        return changed(lens -> lens.minViewSize = minimum).withViewSize(viewWidth, viewHeight);
    }

    public boolean adjustsForAspect() {
        return adjustsForAspect;
    }

    public Lens withAspectAdjustment(boolean adjust) {
        return changed(lens -> lens.adjustsForAspect = adjust);
    }

    public int screenRotationDegrees() {
        return screenRotationDegrees;
    }

    /** Turns the picture anticlockwise by 0, 90, 180 or 270 degrees, for a display that is mounted so. */
    public Lens withScreenRotationDegrees(int degrees) {
        require(
                degrees >= 0 && degrees < 360 && degrees % 90 == 0,
                "a screen rotation is 0, 90, 180 or 270 degrees, not " + degrees);
        return changed(lens -> lens.screenRotationDegrees = degrees);
    }

    public float eyeSeparation() {
        return eyeSeparation;
    }

    public Lens withEyeSeparation(float distance) {
        require(Float.isFinite(distance), "an eye separation cannot be " + distance);
        return changed(lens -> lens.eyeSeparation = distance);
    }

    public boolean isToeIn() {
        return toeIn;
    }

    /** Turns each eye towards the centre, in place of the default parallel eyes with off-axis frusta. */
    public Lens withToeIn(boolean converge) {
        return changed(lens -> lens.toeIn = converge);
    }

    /**
     * Returns half the width and height of what is seen at a distance from the eye, before the screen rotation.
     *
     * @param aspect the picture's width over its height
     */
    public Vector2f halfExtent(float aspect, float distance) {
        float ratio = !adjustsForAspect ? 1 : screenRotationDegrees % 180 == 0 ? aspect : 1 / aspect;
        if (!orthographic && fieldOfViewDegrees > 0) {
            float half = distance * (float) Math.tan(Math.toRadians(fieldOfViewDegrees) / 2);
            return new Vector2f(half * ratio, half);
        }
        return new Vector2f(viewWidth * Math.max(ratio, 1), viewHeight / Math.min(ratio, 1))
                .mul(orthographic ? 0.5f : 0.5f * distance / near);
    }

    /** Stores the projection in {@code dest}, its frustum moved sideways by {@code shift} for each unit of depth. */
    Matrix4f projection(float aspect, float shift, Matrix4f dest) {
        if (!orthographic && near <= 0) {
            throw new IllegalStateException("a perspective lens needs a near plane above 0, not " + near);
        }
        Vector2f half = halfExtent(aspect, near);
        dest.rotationZ((float) Math.toRadians(screenRotationDegrees));
        return orthographic
                ? dest.ortho(-half.x, half.x, -half.y, half.y, near, far)
                : dest.frustum(shift * near - half.x, shift * near + half.x, -half.y, half.y, near, far);
    }

    private Lens changed(Consumer<Lens> change) {
        Lens lens = new Lens();
        lens.orthographic = orthographic;
        lens.fieldOfViewDegrees = fieldOfViewDegrees;
        lens.near = near;
        lens.far = far;
        lens.viewWidth = viewWidth;
        lens.viewHeight = viewHeight;
        lens.minViewSize = minViewSize;
        lens.adjustsForAspect = adjustsForAspect;
        lens.screenRotationDegrees = screenRotationDegrees;
        lens.eyeSeparation = eyeSeparation;
        lens.toeIn = toeIn;
        change.accept(lens);
        return lens;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}

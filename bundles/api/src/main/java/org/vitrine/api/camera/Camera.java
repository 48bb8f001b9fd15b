package org.vitrine.api.camera;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;

/**
 * An eye that looks at a centre through a {@link Lens}. It starts at (0, 0, 10), looking at the origin with +Y up.
 *
 * <p>Any thread may use a camera, on screen or not. Getters return copies, and listeners run on the thread that made
 * the change. Pixels count from the picture's top left corner.
 */
public final class Camera {
    private record Pose(Vector3fc eye, Vector3fc center, Vector3fc up, Vector3fc motion) {
        Vector3f forward() {
            return unit(center.sub(eye, new Vector3f()));
        }

        Vector3f side() {
            return unit(forward().cross(up));
        }
    }

    private final List<Runnable> viewListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> projectionListeners = new CopyOnWriteArrayList<>();
    private final AtomicReference<Pose> pose = new AtomicReference<>(
            new Pose(new Vector3f(0, 0, 10), new Vector3f(), new Vector3f(0, 1, 0), new Vector3f(0, 0, 1)));
    private volatile Lens lens = Lens.DEFAULT;

    public Camera() {}

    /** Returns a camera with the same pose and lens, and no listeners. */
    public Camera copy() {
        return new Camera().set(this);
    }

    /** Takes another camera's pose and lens. */
    public Camera set(Camera other) {
        Pose theirs = other.pose();
        return setLens(other.lens).move(old -> theirs);
    }

    public Lens lens() {
        return lens;
    }

    public Camera setLens(Lens newLens) {
        lens = newLens;
        projectionListeners.forEach(Runnable::run);
        return this;
    }

    public Vector3f eye() {
        return new Vector3f(pose().eye);
    }

    public Vector3f center() {
        return new Vector3f(pose().center);
    }

    public Vector3f up() {
        return new Vector3f(pose().up);
    }

    /** Returns the unit vector from the eye to the centre. */
    public Vector3f forward() {
        return pose().forward();
    }

    /** Returns the unit vector to the right: forward cross up. */
    public Vector3f side() {
        return pose().side();
    }

    /** Returns the distance from the eye to the centre. */
    public float distance() {
        Pose now = pose();
        return (float) new Vector3d(now.eye).distance(new Vector3d(now.center));
    }

    /**
     * Sets the whole pose.
     *
     * @throws IllegalArgumentException if the eye is at the centre, or up lies along the line of sight
     */
    public Camera lookAt(Vector3fc eye, Vector3fc center, Vector3fc up) {
        return move(old -> new Pose(new Vector3f(eye), new Vector3f(center), new Vector3f(up), old.motion));
    }

    /** Returns a rotation about the side vector. */
    public Quaternionf tilt(float degrees) {
        return about(side(), degrees);
    }

    /** Returns a rotation about the up vector. */
    public Quaternionf pan(float degrees) {
        return about(up(), degrees);
    }

    /** Returns a rotation about the line of sight. */
    public Quaternionf roll(float degrees) {
        return about(forward(), degrees);
    }

    /** Turns the head: the eye stays, and the centre swings. */
    public Camera rotateAboutEye(Quaternionfc rotation) {
        return move(old -> rotated(old, rotation, old.eye));
    }

    /** Orbits: the centre stays, and the eye swings. */
    public Camera rotateAboutCenter(Quaternionfc rotation) {
        return move(old -> rotated(old, rotation, old.center));
    }

    /**
     * Rolls by at most so many degrees towards a level horizon. A camera that looks almost straight up or down has no
     * horizon, and stays as it is.
     *
     * @param vertical the unit vector that is to point up in the picture
     */
    public Camera level(Vector3fc vertical, float mostDegrees) {
        float tilted = (float)
                Math.toDegrees(Math.atan2(side().dot(vertical), offset(0, 1, 0).dot(vertical)));
        return Math.abs(forward().dot(vertical)) > 0.99f || Math.abs(tilted) < 0.01f
                ? this
                : rotateAboutEye(roll(Math.max(-mostDegrees, Math.min(mostDegrees, tilted))));
    }

    /** Returns the world vector that goes so far to the side, up and forward, for the translate methods. */
    public Vector3f offset(float side, float up, float forward) {
        Pose now = pose();
        return now.side().mul(side).fma(up, now.side().cross(now.forward())).fma(forward, now.forward());
    }

    public Camera translateEye(Vector3fc by) {
        return move(old -> new Pose(old.eye.add(by, new Vector3f()), old.center, old.up, old.motion));
    }

    public Camera translateCenter(Vector3fc by) {
        return move(old -> new Pose(old.eye, old.center.add(by, new Vector3f()), old.up, old.motion));
    }

    /** Moves both the eye and the centre. */
    public Camera translate(Vector3fc by) {
        return move(old ->
                new Pose(old.eye.add(by, new Vector3f()), old.center.add(by, new Vector3f()), old.up, old.motion));
    }

    public Vector3f motionAdjustment() {
        return new Vector3f(pose().motion);
    }

    /**
     * Tracks a head, given as the direction from the screen to the viewer: x right, y up, z out. It swings the eye and
     * up about the centre in the view matrix, not in the stored pose. A zero vector means the default, (0, 0, 1).
     */
    public Camera setMotionAdjustment(Vector3fc towardsViewer) {
        Vector3f direction = unit(new Vector3f(towardsViewer));
        return move(
                old -> new Pose(old.eye, old.center, old.up, direction.isFinite() ? direction : new Vector3f(0, 0, 1)));
    }

    public Matrix4f viewMatrix(Eye eye, Matrix4f dest) {
        return viewMatrix(eye.offset(), dest);
    }

    /** Stores the matrix from the world to an eye that lies {@code eyeOffset} separations along the side vector. */
    public Matrix4f viewMatrix(float eyeOffset, Matrix4f dest) {
        Pose now = pose();
        float distance = distance();
        float shift = eyeOffset * lens.eyeSeparation();
        if (lens.isToeIn()) {
            dest.rotationY((float) -Math.atan2(shift, distance)).translate(-shift, 0, 0);
        } else if (lens.isOrthographic()) {
            // Parallel rays have no frustum to skew, so shear the space about the centre's plane.
            dest.identity().m20(-shift / distance).m30(-shift).determineProperties();
        } else {
            dest.translation(-shift, 0, 0);
        }
        if (now.motion.z() != 1) {
            Quaternionf swing = new Quaternionf().rotationTo(now.motion, new Vector3f(0, 0, 1));
            dest.translate(0, 0, -distance).rotate(swing).translate(0, 0, distance);
        }
        return dest.lookAlong(now.forward(), now.up).translate(-now.eye.x(), -now.eye.y(), -now.eye.z());
    }

    public Matrix4f projectionMatrix(float aspect, Eye eye, Matrix4f dest) {
        return projectionMatrix(aspect, eye.offset(), dest);
    }

    /** Stores an eye's projection. Unless the lens is toed in, it is off-axis with zero parallax at the centre. */
    public Matrix4f projectionMatrix(float aspect, float eyeOffset, Matrix4f dest) {
        Lens now = lens;
        return now.projection(aspect, now.isToeIn() ? 0 : -eyeOffset * now.eyeSeparation() / distance(), dest);
    }

    /** Returns the point of the near plane under a pixel, in eye coordinates. */
    public Vector3f nearPoint(float x, float y, Size picture) {
        return projectionMatrix(picture.aspect(), Eye.CENTER, new Matrix4f())
                .invert()
                .transformProject(new Vector3f(2 * x / picture.width() - 1, 1 - 2 * y / picture.height(), -1));
    }

    /** Returns the world ray under a pixel, starting at the near plane. */
    public Ray ray(float x, float y, Size picture) {
        Vector3f near = nearPoint(x, y, picture);
        Matrix4f worldFromEye = viewMatrix(Eye.CENTER, new Matrix4f()).invert();
        Vector3f direction = lens.isOrthographic() ? new Vector3f(0, 0, -1) : new Vector3f(near);
        return new Ray(worldFromEye.transformPosition(near), worldFromEye.transformDirection(direction));
    }

    /** Returns a world point's pixel as x and y, and as z its distance in front of the eye. */
    public Vector3f project(Vector3fc point, Size picture) {
        Vector3f seen = viewMatrix(Eye.CENTER, new Matrix4f()).transformPosition(point, new Vector3f());
        Vector3f clip =
                projectionMatrix(picture.aspect(), Eye.CENTER, new Matrix4f()).transformProject(seen, new Vector3f());
        return clip.set((clip.x + 1) / 2 * picture.width(), (1 - clip.y) / 2 * picture.height(), -seen.z);
    }

    /** Calls the listener when the pose or the motion adjustment changes. */
    public Subscription onViewChange(Runnable listener) {
        return Subscription.adding(viewListeners, listener);
    }

    /** Calls the listener when the lens is set. */
    public Subscription onProjectionChange(Runnable listener) {
        return Subscription.adding(projectionListeners, listener);
    }

    private Pose pose() {
        return Objects.requireNonNull(pose.get());
    }

    private Camera move(UnaryOperator<Pose> change) {
        pose.updateAndGet(old -> {
            Pose next = change.apply(old);
            if (!next.side().isFinite()) {
                throw new IllegalArgumentException("a camera at %s cannot look at %s with %s as up"
                        .formatted(text(next.eye), text(next.center), text(next.up)));
            }
            return next;
        });
        viewListeners.forEach(Runnable::run);
        return this;
    }

    private static Pose rotated(Pose old, Quaternionfc rotation, Vector3fc pivot) {
        return new Pose(
                old.eye.sub(pivot, new Vector3f()).rotate(rotation).add(pivot),
                old.center.sub(pivot, new Vector3f()).rotate(rotation).add(pivot),
                old.up.rotate(rotation, new Vector3f()),
                old.motion);
    }

    private static Quaternionf about(Vector3fc axis, float degrees) {
        return new Quaternionf().rotationAxis((float) Math.toRadians(degrees), axis);
    }

    /** Normalises in double precision, where the squares of very small and very large lengths still fit. */
    private static Vector3f unit(Vector3f vector) {
        return vector.set(new Vector3d(vector).normalize());
    }

    private static String text(Vector3fc vector) {
        return vector.x() + "," + vector.y() + "," + vector.z();
    }
}

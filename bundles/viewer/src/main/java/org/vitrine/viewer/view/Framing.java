package org.vitrine.viewer.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.draw.DrawList;

/** Places a view's camera: the first view, fitting, and the clip planes that follow the scene. Render thread only. */
final class Framing {
    private static final double AZIMUTH_DEGREES = 32;
    private static final double ELEVATION_DEGREES = 20;

    /** Stereographers' rule of thumb: eyes a thirtieth of the distance apart. */
    private static final float COMFORTABLE_SEPARATION = 1 / 30f;

    /** Room between the clip planes, in radii of the scene, for grids and shadows around it. */
    private static final float REACH = 4;

    /** Panels that leave less than this share of the picture are ignored. */
    private static final float LEAST_ROOM = 0.35f;

    private static final List<Option<?>> POSE_OPTIONS = List.of(
            ViewOptions.UP,
            ViewOptions.CAMERA_POSITION,
            ViewOptions.CAMERA_FOCAL_POINT,
            ViewOptions.CAMERA_VIEW_UP,
            ViewOptions.CAMERA_AZIMUTH_ANGLE,
            ViewOptions.CAMERA_ELEVATION_ANGLE,
            ViewOptions.CAMERA_INDEX,
            ViewOptions.CAMERA_DIRECTION,
            ViewOptions.CAMERA_ZOOM_FACTOR);

    private final ShownScene shown;

    /** Gives the size of the picture that one eye sees. */
    private final Supplier<Size> seen;

    /** The pixels that panels cover at the left, top, right and bottom. */
    private Vector4fc margins = new Vector4f(0);

    private final Camera camera;
    private final Options options;

    /** Whether the camera is still where {@link #reset} put it. */
    private volatile boolean pristine;

    /** What the camera frames, while it is still where {@link #fit} put it and the scene is the same. */
    private volatile @Nullable Fitted fitted;

    private record Fitted(long scene, List<NodePath> branches) {}

    Framing(ShownScene shown, Camera camera, Options options, Supplier<Size> seen) {
        this.shown = shown;
        this.seen = seen;
        this.camera = camera;
        this.options = options;
        camera.onViewChange(this::moved);
        camera.onProjectionChange(this::moved);
    }

    private void moved() {
        pristine = false;
        fitted = null;
    }

    /** Forgets the branches of a scene that has gone, so that they do not keep it in memory. */
    private @Nullable Fitted currentFit() {
        Fitted last = fitted;
        if (last != null && last.scene != shown.scene().serial()) {
            fitted = null;
            return null;
        }
        return last;
    }

    void setMargins(Vector4fc pixels) {
        if (!margins.equals(pixels)) {
            margins = pixels;
            Fitted last = currentFit();
            if (pristine) {
                reset();
            } else if (last != null) {
                fit(last.branches);
            }
        }
    }

    /** Refuses a scene that lacks the camera which the options ask for. */
    void check(Scene scene) {
        int index = options.get(ViewOptions.CAMERA_INDEX).orElse(-1);
        if (index >= scene.cameras().size()
                && (!scene.root().children().isEmpty() || scene.root().mesh() != null)) {
            throw new IllegalArgumentException("%s has %d cameras, so no camera-index %d"
                    .formatted(scene, scene.cameras().size(), index));
        }
    }

    void optionChanged(String name) {
        boolean ofLens = name.equals(ViewOptions.CAMERA_VIEW_ANGLE.name())
                || name.equals(ViewOptions.CAMERA_ORTHOGRAPHIC.name());
        if (POSE_OPTIONS.stream().anyMatch(option -> option.name().equals(name))) {
            check(shown.scene());
            reset();
        } else if (pristine && (ofLens || name.equals(ViewOptions.RESOLUTION.name()))) {
            reset();
        } else if (ofLens) {
            changeLens(name.equals(ViewOptions.CAMERA_VIEW_ANGLE.name()));
        }
    }

    /** Keeps up with a camera of the file that an animation moves. */
    void poseChanged() {
        if (pristine && options.get(ViewOptions.CAMERA_INDEX).isPresent()) {
            reset();
        }
    }

    /** Switches the projection while what lies at the centre keeps its size. */
    private void changeLens(boolean newAngle) {
        Lens old = camera.lens();
        float halfHeight = old.halfExtent(aspect(), camera.distance()).y;
        Lens lens = newAngle || old.fieldOfViewDegrees() == 0
                ? lensOfOptions()
                : lensOfOptions().withFieldOfViewDegrees(old.fieldOfViewDegrees());
        if (old.isOrthographic() && !lens.isOrthographic()) {
            float distance = halfHeight / lens.halfExtent(aspect(), 1).y;
            camera.lookAt(camera.center().fma(-distance, camera.forward()), camera.center(), camera.up());
        }
        camera.setLens(showing(lens, halfHeight));
    }

    void reset() {
        Scene scene = shown.scene();
        Camera next = options.get(ViewOptions.CAMERA_INDEX)
                .filter(index -> index < scene.cameras().size())
                .map(index -> scene.cameras().get(index).posed())
                .orElseGet(() -> fromOptions(scene));
        camera.set(next.setMotionAdjustment(camera.motionAdjustment()));
        pristine = true;
    }

    private Camera fromOptions(Scene scene) {
        Bounds bounds = subject();
        Vector3fc up = options.get(ViewOptions.CAMERA_VIEW_UP)
                .filter(given -> given.lengthSquared() > 0)
                .<Vector3fc>map(given -> new Vector3f().set(given).normalize())
                .orElse(shown.up());
        Optional<Vector3f> position = options.get(ViewOptions.CAMERA_POSITION).map(scene::toWorld);
        Optional<Vector3f> focus = options.get(ViewOptions.CAMERA_FOCAL_POINT).map(scene::toWorld);
        Vector3f center = focus.orElse(bounds.center());
        Vector3f front = new Quaternionf().rotationTo(new Vector3f(0, 1, 0), up).transform(new Vector3f(0, 0, 1));
        Optional<Vector3f> behind = options.get(ViewOptions.CAMERA_DIRECTION)
                .filter(given -> given.lengthSquared() > 0)
                .map(given -> new Vector3f().set(given).normalize().negate());
        Vector3f eye = position.orElse(
                behind.orElse(front).mul(3 * bounds.radius(), new Vector3f()).add(center));
        if (eye.equals(center)) {
            throw new IllegalArgumentException("camera-position and camera-focal-point must differ");
        }
        boolean alongUp = eye.sub(center, new Vector3f()).normalize().cross(up).length() < 1e-5f;
        Camera next = new Camera().setLens(lensOfOptions()).lookAt(eye, center, alongUp ? front.negate() : up);
        Optional<Double> azimuth = options.get(ViewOptions.CAMERA_AZIMUTH_ANGLE);
        Optional<Double> elevation = options.get(ViewOptions.CAMERA_ELEVATION_ANGLE);
        boolean threeQuarter = position.isEmpty() && behind.isEmpty() && azimuth.isEmpty() && elevation.isEmpty();
        boolean plan = threeQuarter && Subject.isFlatDrawing(shown.list().meshes(), bounds, up);
        next.rotateAboutCenter(next.pan(
                azimuth.orElse(threeQuarter && !plan ? AZIMUTH_DEGREES : 0).floatValue()));
        next.rotateAboutCenter(next.tilt(-elevation
                .orElse(plan ? 90 : threeQuarter ? ELEVATION_DEGREES : 0)
                .floatValue()));
        if (position.isEmpty()) {
            fit(next, bounds, center, shown.list().meshes());
            float zoom = options.get(ViewOptions.CAMERA_ZOOM_FACTOR).floatValue();
            next.translateEye(next.forward().mul(next.distance() * (1 - 1 / zoom)));
        }
        return next.setLens(
                showing(next.lens(), next.lens().withOrthographic(false).halfExtent(aspect(), next.distance()).y));
    }

    /** Frames some branches or, if none of them shows anything, the whole scene. */
    void fit(List<NodePath> branches) {
        Camera next = camera.copy();
        if (next.lens().fieldOfViewDegrees() == 0) {
            next.setLens(next.lens()
                    .withFieldOfViewDegrees(
                            options.get(ViewOptions.CAMERA_VIEW_ANGLE).floatValue()));
        }
        List<Placement> chosen = branches.isEmpty()
                ? List.of()
                : shown.list().meshes().stream()
                        .filter(placement -> branches.stream().anyMatch(placement.path()::startsWith))
                        .toList();
        Bounds bounds = chosen.isEmpty() ? subject() : visible(boundsOf(chosen));
        fit(next, bounds, bounds.center(), chosen.isEmpty() ? shown.list().meshes() : chosen);
        camera.set(next.setLens(
                showing(next.lens(), next.lens().withOrthographic(false).halfExtent(aspect(), next.distance()).y)));
        fitted = new Fitted(shown.scene().serial(), List.copyOf(branches));
    }

    /** An animated scene gets the room of its whole box to move in. */
    private void fit(Camera moved, Bounds bounds, Vector3fc center, List<Placement> placements) {
        Size size = seen.get();
        Vector2f free = new Vector2f(
                1 - (margins.x() + margins.z()) / size.width(), 1 - (margins.y() + margins.w()) / size.height());
        boolean roomy = Math.min(free.x, free.y) >= LEAST_ROOM;
        Fit fit = new Fit(moved, aspect(), roomy ? free : new Vector2f(1), bounds, center);
        boolean exact = shown.scene().clips().isEmpty()
                && shown.list().hasOnlyMeshes()
                && bounds.radius() >= boundsOf(placements).radius();
        moved.lookAt(exact ? fit.eyeFor(placements) : fit.eyeForBox(), center, moved.up());
        if (roomy && (free.x < 1 || free.y < 1)) {
            Vector2f half = moved.lens().withOrthographic(false).halfExtent(aspect(), moved.distance());
            Vector3f up = moved.side().cross(moved.forward());
            moved.translate(moved.side()
                    .mul(half.x * (margins.z() - margins.x()) / size.width())
                    .fma(half.y * (margins.y() - margins.w()) / size.height(), up));
        }
    }

    /** The box of a deformed mesh comes from its joints, which is too loose to frame by. */
    private static Bounds boundsOf(List<Placement> placements) {
        Bounds all = Bounds.EMPTY;
        for (Placement placement : placements) {
            all = all.union(
                    placement.isDeformed() && placement.mesh().geometry().isReadable()
                            ? placement.exactBounds()
                            : placement.bounds());
        }
        return all;
    }

    /** Returns the camera to draw with: a copy whose clip planes and eye separation suit the scene. */
    Camera forFrame() {
        fitted = currentFit();
        Camera copy = camera.copy();
        Lens lens = copy.lens().withEyeSeparation(eyeSeparation());
        if (options.get(ViewOptions.AUTO_CLIP)) {
            boolean empty = shown.list().bounds().isEmpty();
            Bounds bounds = visible(shown.list().bounds());
            float depth =
                    empty ? copy.distance() : bounds.center().sub(copy.eye()).dot(copy.forward());
            float reach = empty ? 100 * depth : REACH * bounds.radius();
            // Head tracking swings the eye about the centre, which moves the scene in depth.
            reach += copy.motionAdjustment().z == 1 ? 0 : 2 * bounds.center().distance(copy.center());
            float far = Math.max(depth + reach, 2 * copy.distance());
            float closest = Math.max(
                    0.01f * Math.min(copy.distance(), bounds.radius()), Math.min(far * 1e-6f, 0.1f * copy.distance()));
            float near = lens.isOrthographic() ? Math.min(depth - reach, 0) : Math.max(depth - reach, closest);
            if (!lens.isOrthographic() && lens.fieldOfViewDegrees() == 0) {
                float scale = near / lens.near();
                lens = lens.withMinViewSize(Float.MIN_NORMAL)
                        .withViewSize(lens.viewWidth() * scale, lens.viewHeight() * scale);
            }
            lens = lens.withClipPlanes(near, Math.max(far, Math.nextUp(near)));
        }
        return copy.setLens(lens);
    }

    /** Returns the option's separation, else the camera's own, else a comfortable one. */
    float eyeSeparation() {
        float own = camera.lens().eyeSeparation();
        return options.get(ViewOptions.EYE_SEPARATION)
                .map(Double::floatValue)
                .orElse(own != 0 ? own : COMFORTABLE_SEPARATION * camera.distance());
    }

    private Lens lensOfOptions() {
        return camera.lens()
                .withMinViewSize(Float.MIN_NORMAL)
                .withAspectAdjustment(true)
                .withFieldOfViewDegrees(
                        options.get(ViewOptions.CAMERA_VIEW_ANGLE).floatValue())
                .withOrthographic(options.get(ViewOptions.CAMERA_ORTHOGRAPHIC));
    }

    /** Sets the view size with which an orthographic lens shows that much above its centre. */
    private Lens showing(Lens lens, float halfHeight) {
        float side = halfHeight / lens.withOrthographic(true).withViewSize(1, 1).halfExtent(aspect(), 1).y;
        return lens.withViewSize(side, side);
    }

    private Bounds subject() {
        DrawList list = shown.list();
        return Subject.withoutStrays(
                list.meshes(), visible(list.hasOnlyMeshes() ? boundsOf(list.meshes()) : list.bounds()));
    }

    /** Returns a box, grown where it is too small to look at: empty, or a single point. */
    private static Bounds visible(Bounds bounds) {
        float least = 1e-5f * bounds.center().length();
        if (bounds.radius() > least) {
            return bounds;
        }
        float half = bounds.radius() > 0 ? least : Math.max(1, least);
        return Bounds.of(bounds.center().sub(half, half, half), bounds.center().add(half, half, half));
    }

    private float aspect() {
        return seen.get().aspect();
    }
}

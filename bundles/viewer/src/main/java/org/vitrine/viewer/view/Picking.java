package org.vitrine.viewer.view;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.camera.Ray;
import org.vitrine.api.option.Options;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.pick.Picker;
import org.vitrine.api.pick.RegionPick;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.view.ViewOptions;

/** Picks through whichever eye is shown at a pixel. Render thread only. */
final class Picking {
    /** How far from a point or line a pick may be, in the pixels of an ordinary screen. */
    private static final float TOLERANCE_PIXELS = 4;

    private final ShownScene shown;
    private final Options options;
    private final Supplier<Camera> cameras;
    private final Supplier<List<EyeView>> eyes;
    private final DoubleSupplier density;

    /** @param cameras gives the camera that a frame would be drawn with */
    Picking(
            ShownScene shown,
            Options options,
            Supplier<Camera> cameras,
            Supplier<List<EyeView>> eyes,
            DoubleSupplier density) {
        this.shown = shown;
        this.options = options;
        this.cameras = cameras;
        this.eyes = eyes;
        this.density = density;
    }

    /** Returns the eye at a pixel of the whole picture. Where eyes overlap, the user aims with both: the middle. */
    EyeView eyeAt(float x, float y) {
        List<EyeView> all = eyes.get();
        List<EyeView> there =
                all.stream().filter(eye -> eye.viewport().contains(x, y)).toList();
        EyeView first = there.isEmpty() ? all.get(0) : there.get(0);
        return there.size() < 2
                ? first
                : new EyeView(
                        (float) there.stream()
                                .mapToDouble(EyeView::offset)
                                .average()
                                .orElse(0),
                        first.viewport(),
                        first.seen());
    }

    /** Converts a pixel of the whole picture to the picture that an eye sees. */
    static Vector2f toEye(EyeView eye, float x, float y) {
        Rect viewport = eye.viewport();
        return new Vector2f(x - viewport.x(), y - viewport.y())
                .mul(eye.seen().width(), eye.seen().height())
                .div(Math.max(1, viewport.width()), Math.max(1, viewport.height()));
    }

    /** Picks at a pixel of an eye's picture. */
    Optional<Pick> pick(EyeView eye, Vector2fc pixel) {
        Camera camera = cameras.get();
        Size size = eye.seen();
        Matrix4d worldFromClip = new Matrix4d(projection(camera, eye))
                .mul(new Matrix4d(camera.viewMatrix(eye.offset(), new Matrix4f())))
                .invert();
        double x = 2.0 * pixel.x() / size.width() - 1;
        double y = 1 - 2.0 * pixel.y() / size.height();
        Vector3d near = worldFromClip.transformProject(new Vector3d(x, y, -1));
        Vector3d along =
                worldFromClip.transformProject(new Vector3d(x, y, 0)).sub(near).normalize();
        Lens lens = camera.lens();
        float share = 2 * TOLERANCE_PIXELS * (float) density.getAsDouble() / size.height();
        float radius = share * lens.halfExtent(size.aspect(), lens.near()).y;
        Picker picker = picker().withTolerance(radius, lens.isOrthographic() ? 0 : radius / lens.near());

        return picker.pick(new Ray(new Vector3f().set(near), new Vector3f().set(along)));
    }

    List<RegionPick> pick(Rect rectangle) {
        EyeView eye = eyeAt(rectangle.x() + rectangle.width() / 2f, rectangle.y() + rectangle.height() / 2f);
        Rect inside = rectangle.intersection(eye.viewport());
        Rect viewport = eye.viewport();
        Camera camera = cameras.get();
        return picker().pick(
                        camera.viewMatrix(eye.offset(), new Matrix4f()),
                        projection(camera, eye),
                        viewport.size(),
                        new Rect(
                                inside.x() - viewport.x(), inside.y() - viewport.y(), inside.width(), inside.height()));
    }

    private Picker picker() {
        Picker all = Picker.of(shown.scene().isPickable() ? shown.list().meshes() : List.of());
        return shown.section()
                .map(plane -> all.cutBy(plane.equation(), options.get(ViewOptions.SECTION_CAPS)))
                .orElse(all);
    }

    private static Matrix4f projection(Camera camera, EyeView eye) {
        return camera.projectionMatrix(eye.seen().aspect(), eye.offset(), new Matrix4f());
    }
}

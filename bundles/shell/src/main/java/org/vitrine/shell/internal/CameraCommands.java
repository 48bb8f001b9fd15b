package org.vitrine.shell.internal;

import java.util.List;
import org.apache.felix.service.command.Descriptor;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.option.Option;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.operations.Description;
import org.vitrine.operations.Visibility;

/** Commands that read and move the camera. Points are in the file's own coordinates. */
public final class CameraCommands {
    static final List<String> ASPECTS = List.of(
            "position",
            "focal-point",
            "view-up",
            "view-angle",
            "orthographic",
            "azimuth",
            "elevation",
            "roll",
            "zoom",
            "head",
            "reset");

    private final View view;

    CameraCommands(View view) {
        this.view = view;
    }

    @Descriptor("Frame the scene from the present direction")
    public void fit() {
        view.fit();
    }

    @Descriptor("Frame some parts from the present direction")
    public void fit(@Argument("PATH") String path) {
        view.edit(() -> view.fit(Visibility.find(view.scene().root(), path)));
    }

    @Descriptor("Describe the camera")
    public String camera() {
        Camera camera = view.camera().copy();
        Scene scene = view.scene();
        return new Table()
                .add("position", Description.exact(scene.toFile(camera.eye())))
                .add("focal-point", Description.exact(scene.toFile(camera.center())))
                .add("view-up", Description.exact(new Vector3d(camera.up())))
                .add("view-angle", Description.rounded(camera.lens().fieldOfViewDegrees()))
                .add("orthographic", Boolean.toString(camera.lens().isOrthographic()))
                .toString();
    }

    @Descriptor("Set position, focal-point, view-up or head X,Y,Z, view-angle or orthographic; turn by azimuth,"
            + " elevation or roll degrees; zoom by a factor; or reset")
    public void camera(@Argument("ASPECT") String aspect, @Argument("VALUE") String... values) {
        String text = String.join(",", values);
        switch (aspect) {
            case "reset" -> view.resetCamera();
            case "orthographic" -> view.options().set(ViewOptions.CAMERA_ORTHOGRAPHIC.name(), text);
            default -> view.edit(() -> change(view.camera(), aspect, text));
        }
    }

    private void change(Camera camera, String aspect, String text) {
        Scene scene = view.scene();
        switch (aspect) {
            case "position" -> camera.lookAt(scene.toWorld(vector(aspect, text)), camera.center(), view.up());
            case "focal-point" -> camera.lookAt(camera.eye(), scene.toWorld(vector(aspect, text)), view.up());
            case "view-up" -> camera.lookAt(camera.eye(), camera.center(), new Vector3f().set(vector(aspect, text)));
            case "head" -> camera.setMotionAdjustment(new Vector3f().set(vector(aspect, text)));
            case "view-angle" -> camera.setLens(camera.lens().withFieldOfViewDegrees(number(aspect, text, 0.01, 179)));
            case "azimuth" -> camera.rotateAboutCenter(about(view.up(), degrees(aspect, text)));
            case "elevation" -> camera.rotateAboutCenter(about(camera.side(), -degrees(aspect, text)));
            case "roll" -> camera.rotateAboutCenter(camera.roll(degrees(aspect, text)));
            case "zoom" -> zoom(camera, number(aspect, text, 0.001, 1000));
            default ->
                throw new IllegalArgumentException(
                        "the camera has no '" + aspect + "'; use one of " + String.join(", ", ASPECTS));
        }
    }

    private static void zoom(Camera camera, float factor) {
        Lens lens = camera.lens();
        if (lens.isOrthographic()) {
            camera.setLens(lens.withViewSize(lens.viewWidth() / factor, lens.viewHeight() / factor));
        } else {
            camera.translateEye(camera.forward().mul(camera.distance() * (1 - 1 / factor)));
        }
    }

    private static Quaternionf about(Vector3fc axis, float degrees) {
        return new Quaternionf().fromAxisAngleDeg(axis, degrees);
    }

    private static Vector3dc vector(String aspect, String text) {
        return Option.vector(aspect, "")
                .parse(text)
                .orElseThrow(() -> new IllegalArgumentException(aspect + " needs X,Y,Z"));
    }

    private static float degrees(String aspect, String text) {
        return number(aspect, text, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static float number(String aspect, String text, double min, double max) {
        return Option.number(aspect, 1, min, max, "").parse(text).floatValue();
    }
}

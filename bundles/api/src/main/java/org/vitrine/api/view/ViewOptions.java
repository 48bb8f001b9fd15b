package org.vitrine.api.view;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.option.Option;

/** The options that the viewer itself reads. Plugins define the rest. */
public final class ViewOptions {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** The name that turns stereo or navigation off. */
    public static final String NONE = "none";

    /** The value of {@link #ANTI_ALIASING} that a layer of the finishing phase provides. */
    public static final String FXAA = "fxaa";

    /** The environment picture. The viewer does not read it: an effect that does publishes it. */
    public static final Option<Optional<String>> HDRI_FILE =
            Option.file("hdri-file", "Light with this equirectangular picture in place of the studio.");

    public static final Option<Size> RESOLUTION =
            Option.size("resolution", new Size(1000, 600), "Size of the whole picture or window.");
    public static final Option<Color> BACKGROUND_COLOR =
            Option.color("background-color", Color.of(0.16f, 0.17f, 0.2f), "Colour behind the scene.");
    public static final Option<Boolean> NO_BACKGROUND =
            Option.flag("no-background", false, "Leave the background of pictures transparent.");
    public static final Option<String> ANTI_ALIASING =
            Option.choice("anti-aliasing", "msaa", List.of("none", FXAA, "msaa", "ssaa"), "How edges are smoothed.");
    public static final Option<Double> POINT_SIZE =
            Option.number("point-size", 3, 0.1, 256, "Size of points, in pixels.");
    public static final Option<Double> LINE_WIDTH =
            Option.number("line-width", 1, 0.1, 64, "Width of lines, in pixels.");

    public static final Option<String> EFFECT = Option.text("effect", "pbr", "Effect plugin that shades the scene.");
    public static final Option<String> STEREO = Option.text("stereo", NONE, "Stereo plugin, or none.");
    public static final Option<String> NAVIGATION = Option.text("navigation", "orbit", "Navigation plugin, or none.");
    public static final Option<Optional<Double>> EYE_SEPARATION = Option.number(
                    "eye-separation", 0, 0, ANY, "Distance between the eyes, in scene units. Unset: a comfortable one.")
            .unset();

    public static final Option<Optional<Vector3dc>> UP =
            Option.vector("up", "Direction that is shown pointing up, such as +Z. Unset: the file's.");
    public static final Option<Optional<Vector3dc>> CAMERA_POSITION =
            Option.vector("camera-position", "Where the camera is, in the file's coordinates.");
    public static final Option<Optional<Vector3dc>> CAMERA_FOCAL_POINT =
            Option.vector("camera-focal-point", "What the camera looks at, in the file's coordinates.");
    public static final Option<Optional<Vector3dc>> CAMERA_VIEW_UP =
            Option.vector("camera-view-up", "The camera's up direction.");
    public static final Option<Double> CAMERA_VIEW_ANGLE =
            Option.number("camera-view-angle", 30, 0.01, 179, "Vertical field of view, in degrees.");
    public static final Option<Optional<Double>> CAMERA_AZIMUTH_ANGLE = Option.number(
                    "camera-azimuth-angle",
                    0,
                    -ANY,
                    ANY,
                    "Degrees to the right of the front view, or of the given camera.")
            .unset();
    public static final Option<Optional<Double>> CAMERA_ELEVATION_ANGLE = Option.number(
                    "camera-elevation-angle", 0, -ANY, ANY, "Degrees above the front view, or above the given camera.")
            .unset();
    public static final Option<Boolean> CAMERA_ORTHOGRAPHIC =
            Option.flag("camera-orthographic", false, "Use a parallel projection.");
    public static final Option<Optional<Integer>> CAMERA_INDEX = Option.integer(
                    "camera-index", 0, 0, Integer.MAX_VALUE, "Look through a camera of the file, counting from 0.")
            .unset();
    public static final Option<Boolean> AUTO_CLIP =
            Option.flag("auto-clip", true, "Let the clip planes follow the scene.");

    public static final Option<Optional<Vector3dc>> SECTION_NORMAL =
            Option.vector("section-normal", "Cut away the side of the scene that this direction points to.");
    public static final Option<Double> SECTION_POSITION =
            Option.number("section-position", 0.5, 0, 1, "Where the section plane lies, from 0 to 1 across the scene.");

    public static final Option<Boolean> SECTION_CAPS =
            Option.flag("section-caps", false, "Fill the section's cut through closed parts.");
    public static final Option<Optional<Vector3dc>> CAMERA_DIRECTION =
            Option.vector("camera-direction", "The direction that the first view looks in, such as -Z.");
    public static final Option<Double> CAMERA_ZOOM_FACTOR = Option.number(
            "camera-zoom-factor", 1, 0.001, 1000, "How much larger than fitted the first view shows the model.");
    public static final Option<Boolean> KEEP_CAMERA =
            Option.flag("keep-camera", false, "Keep the camera when another file is opened.");
    public static final Option<Boolean> INVERT_ZOOM =
            Option.flag("invert-zoom", false, "Reverse the direction in which the wheel zooms.");
    public static final Option<String> TOOLS = Option.text("tools", "", "The tools that are open, parted by commas.");
    public static final Option<Integer> ANIMATION_INDEX =
            Option.integer("animation-index", 0, 0, Integer.MAX_VALUE, "Animation clip, counting from 0.");
    public static final Option<Optional<Double>> ANIMATION_TIME = Option.number(
                    "animation-time", 0, -ANY, ANY, "Pose at so many seconds of the clip. Unset: the rest pose.")
            .unset();
    public static final Option<Boolean> ANIMATION_PLAY =
            Option.flag("animation-play", false, "Play the clip in a loop.");
    public static final Option<Double> ANIMATION_SPEED =
            Option.number("animation-speed", 1, -ANY, ANY, "Rate of play; 1 is real time.");

    public static final Option<Boolean> PICKING =
            Option.flag("picking", true, "Send pointer events to the nodes that listen for them.");
    public static final Option<Boolean> SHOW_PICK_COLORS =
            Option.flag("show-pick-colors", false, "Show each pickable thing in the flat colour of its id.");
    public static final Option<Boolean> ZOOM_BY_FIELD_OF_VIEW =
            Option.flag("zoom-by-field-of-view", false, "Zoom by narrowing the view angle, not by moving closer.");
    public static final Option<Boolean> INERTIA =
            Option.flag("inertia", false, "Keep turning for a moment after a drag.");
    public static final Option<Boolean> LEVEL_OF_DETAIL =
            Option.flag("level-of-detail", true, "Draw huge models simplified while the camera moves.");
    public static final Option<Boolean> WATCH =
            Option.flag("watch", false, "Reload the file when it changes, keeping the camera.");
    public static final Option<String> KEYS =
            Option.text("keys", "", "Rebind actions, as in 'fit=F quit=Ctrl+Q,Escape'.");

    public static final Option<Optional<String>> SCREENSHOT_FOLDER =
            Option.file("screenshot-folder", "Where F12 saves. Unset: the working directory.");

    /** Every option above. */
    public static final List<Option<?>> ALL = List.of(
            RESOLUTION,
            BACKGROUND_COLOR,
            NO_BACKGROUND,
            ANTI_ALIASING,
            POINT_SIZE,
            LINE_WIDTH,
            EFFECT,
            STEREO,
            NAVIGATION,
            EYE_SEPARATION,
            UP,
            CAMERA_POSITION,
            CAMERA_FOCAL_POINT,
            CAMERA_VIEW_UP,
            CAMERA_VIEW_ANGLE,
            CAMERA_AZIMUTH_ANGLE,
            CAMERA_ELEVATION_ANGLE,
            CAMERA_ORTHOGRAPHIC,
            CAMERA_INDEX,
            AUTO_CLIP,
            SECTION_NORMAL,
            SECTION_POSITION,
            SECTION_CAPS,
            CAMERA_DIRECTION,
            CAMERA_ZOOM_FACTOR,
            KEEP_CAMERA,
            INVERT_ZOOM,
            TOOLS,
            ANIMATION_INDEX,
            ANIMATION_TIME,
            ANIMATION_PLAY,
            ANIMATION_SPEED,
            PICKING,
            SHOW_PICK_COLORS,
            ZOOM_BY_FIELD_OF_VIEW,
            INERTIA,
            LEVEL_OF_DETAIL,
            WATCH,
            KEYS,
            SCREENSHOT_FOLDER);

    private ViewOptions() {}
}

package org.vitrine.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.operations.SettingsFile.Setting;

/**
 * A model's location with the options and the camera that showed it.
 *
 * @param locations a path or URL for each model that was open
 * @param options the lines that set options, not yet checked against the option table
 * @param camera the lines that place the camera, by name
 * @param hidden the parts that are hidden, unless the view leaves that to the model
 */
public record SavedView(List<String> locations, List<Setting> options, Options camera, Optional<List<String>> hidden) {
    /** Version 2 adds {@code [parts]}, and a {@code file} line for each further model. */
    private static final int VERSION = 2;

    private static final long MAX_BYTES = 1 << 20;
    private static final Option<Optional<Vector3dc>> POSITION = Option.vector("position", "");
    private static final Option<Optional<Vector3dc>> FOCAL_POINT = Option.vector("focal-point", "");
    private static final Option<Optional<Vector3dc>> UP = Option.vector("view-up", "");
    private static final Option<Double> VIEW_ANGLE = Option.number("view-angle", 30, 0, 179, "");
    private static final Option<Double> WIDTH = Option.number("view-width", 2, 0, Float.MAX_VALUE, "");
    private static final Option<Double> HEIGHT = Option.number("view-height", 2, 0, Float.MAX_VALUE, "");
    private static final Option<Boolean> ORTHOGRAPHIC = Option.flag("orthographic", false, "");
    private static final List<Option<?>> CAMERA =
            List.of(POSITION, FOCAL_POINT, UP, VIEW_ANGLE, WIDTH, HEIGHT, ORTHOGRAPHIC);

    /**
     * Reads a file.
     *
     * @throws IOException naming the line of a mistake
     */
    public static SavedView read(Path file) throws IOException {
        List<String> locations = new ArrayList<>();
        List<Setting> options = new ArrayList<>();
        Options camera = new Options();
        List<String> hidden = new ArrayList<>();
        SettingsFile text = SettingsFile.read(file, VERSION);
        for (Setting setting : text.settings()) {
            if (setting.section().isEmpty() && setting.name().equals("file")) {
                locations.add(setting.location());
            } else if (setting.section().equals("parts") && setting.name().equals("hide")) {
                hidden.add(setting.value());
            } else if (setting.section().equals("options")) {
                options.add(setting);
            } else if (setting.section().equals("camera")) {
                camera.set(setting.name(), setting.check(CAMERA));
            } else {
                throw new IOException(
                        setting.place() + ": a saved view has 'file', [options], [camera] and [parts], not this");
            }
        }
        return new SavedView(
                List.copyOf(locations),
                List.copyOf(options),
                camera,
                Optional.of(List.copyOf(hidden))
                        .filter(unused -> text.sections().containsKey("parts")));
    }

    /**
     * Saves a view. The file appears whole or not at all, and a model beside or below it is named relatively.
     *
     * @throws IOException if the file is something else: "save part.stl" is an easy slip, and must not cost the model
     */
    public static void write(View view, List<Option<?>> table, Path file) throws IOException {
        if (Files.exists(file) && !isReplaceable(file)) {
            throw new IOException(
                    file + " exists and is no saved view; 'export' writes models, and 'snapshot' pictures");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        List<String> lines = new ArrayList<>();
        view.locations().stream()
                .filter(location -> !location.isEmpty())
                .forEach(location -> lines.add(line("file", from(folder, location))));
        lines.add("\n[options]");
        for (Option<?> option : table) {
            String text = view.options().text(option);
            // The GPU is a matter of the machine, and a saved view travels.
            if (!text.equals(option.defaultText()) && !option.name().equals("gpu")) {
                lines.add(line(option.name(), option.type() == Option.Type.FILE ? from(folder, text) : text));
            }
        }
        lines.add("\n[camera]");
        cameraOf(view).asMap().forEach((name, text) -> lines.add(line(name, text)));
        lines.add("\n[parts]");
        view.edit(() -> HiddenParts.of(view.scene()).forEach(part -> lines.add(line("hide", part))));
        SettingsFile.write(file, "A view saved by Vitrine.", VERSION, lines);
    }

    /** Hides the parts and moves the camera as they were. Call it once the scene is shown. */
    public void restore(View view) {
        hidden.ifPresent(parts -> view.edit(() -> HiddenParts.apply(view.scene(), parts)
                .forEach(part -> view.post(
                        Notice.warning("the saved view hides '" + part + "', which the model no longer has")))));
        placeCamera(view);
    }

    /** Returns this view without its camera. */
    public SavedView withoutCamera() {
        return new SavedView(locations, options, new Options(), hidden);
    }

    public boolean hasCamera() {
        return camera.get(POSITION).isPresent();
    }

    private void placeCamera(View view) {
        Optional<Vector3dc> position = camera.get(POSITION);
        Optional<Vector3dc> focalPoint = camera.get(FOCAL_POINT);
        if (position.isEmpty() || focalPoint.isEmpty()) {
            return;
        }
        view.edit(() -> {
            Scene scene = view.scene();
            Vector3fc up = camera.get(UP)
                    .<Vector3fc>map(saved -> new Vector3f().set(saved))
                    .orElseGet(view::up);
            view.camera()
                    .lookAt(scene.toWorld(position.get()), scene.toWorld(focalPoint.get()), up)
                    .setLens(view.camera()
                            .lens()
                            .withOrthographic(camera.get(ORTHOGRAPHIC))
                            .withFieldOfViewDegrees(camera.get(VIEW_ANGLE).floatValue())
                            .withViewSize(
                                    camera.get(WIDTH).floatValue(),
                                    camera.get(HEIGHT).floatValue()));
        });
    }

    private static boolean isReplaceable(Path file) {
        try {
            long size = Files.size(file);
            return Files.isRegularFile(file)
                    && (size == 0
                            || (size < MAX_BYTES
                                    && SettingsFile.read(file, VERSION)
                                            .sections()
                                            .containsKey("camera")));
        } catch (IOException somethingElse) {
            return false;
        }
    }

    private static Options cameraOf(View view) {
        Camera camera = view.camera().copy();
        Scene scene = view.scene();
        return new Options()
                .set(POSITION, Optional.of(scene.toFile(camera.eye())))
                .set(FOCAL_POINT, Optional.of(scene.toFile(camera.center())))
                .set(UP, Optional.of(new Vector3d(camera.up())))
                .set(VIEW_ANGLE, (double) camera.lens().fieldOfViewDegrees())
                .set(WIDTH, (double) camera.lens().viewWidth())
                .set(HEIGHT, (double) camera.lens().viewHeight())
                .set(ORTHOGRAPHIC, camera.lens().isOrthographic());
    }

    private static String line(String name, String value) {
        if (value.lines().count() > 1) {
            throw new IllegalArgumentException(name + " cannot be saved: it holds a line break");
        }
        return name + " = " + value;
    }

    private static String from(Path folder, String location) {
        if (!FileNames.isPath(location)) {
            return location;
        }
        Path path = Path.of(location).toAbsolutePath().normalize();
        return (path.startsWith(folder) ? folder.relativize(path) : path).toString();
    }
}

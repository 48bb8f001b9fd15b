package org.vitrine.navigation.path;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.operations.SettingsFile;
import org.vitrine.operations.SettingsFile.Setting;

/** Reads and writes camera paths, in the syntax of the config file: a {@code [key N]} section for each key view. */
final class PathFile {
    private static final int VERSION = 1;
    private static final Option<Double> TIME = Option.number("time", 0, 0, 1e6, "");
    private static final Option<Optional<Vector3dc>> POSITION = Option.vector("position", "");
    private static final Option<Optional<Vector3dc>> FOCAL_POINT = Option.vector("focal-point", "");
    private static final Option<Optional<Vector3dc>> UP = Option.vector("view-up", "");
    private static final Option<Double> VIEW_ANGLE = Option.number("view-angle", 30, 0.001, 179.9, "");
    private static final Option<Double> VIEW_SIZE = Option.number("view-size", 0, 0, Float.MAX_VALUE, "");
    private static final List<Option<?>> FIELDS = List.of(TIME, POSITION, FOCAL_POINT, UP, VIEW_ANGLE, VIEW_SIZE);

    private PathFile() {}

    /** @throws IOException naming the line of a mistake */
    static CameraPath read(Path file) throws IOException {
        Map<String, List<Setting>> sections = new LinkedHashMap<>();
        for (Setting setting : SettingsFile.read(file, VERSION).settings()) {
            if (!setting.section().matches("key \\d+")) {
                throw new IOException(setting.place() + ": a camera path has only sections such as [key 1]");
            }
            sections.computeIfAbsent(setting.section(), name -> new ArrayList<>())
                    .add(setting);
        }
        if (sections.isEmpty()) {
            throw new IOException(file + " holds no key views");
        }
        List<KeyView> keys = new ArrayList<>();
        for (List<Setting> section : sections.values()) {
            keys.add(key(section, keys.isEmpty() ? null : keys.get(keys.size() - 1)));
        }
        return new CameraPath(keys);
    }

    private static KeyView key(List<Setting> section, @Nullable KeyView before) throws IOException {
        Options values = new Options();
        for (Setting setting : section) {
            if (values.isSet(setting.name())) {
                throw new IOException(
                        "%s: [%s] has two values for %s".formatted(setting.place(), setting.section(), setting.name()));
            }
            values.set(setting.name(), setting.check(FIELDS));
        }
        double seconds = before == null || values.isSet(TIME.name())
                ? values.get(TIME)
                : before.seconds() + CameraPath.USUAL_GAP_SECONDS;
        try {
            if (before != null && seconds <= before.seconds()) {
                throw new IllegalArgumentException("its time must be later than that of the key before");
            }
            return new KeyView(
                    seconds,
                    required(values, POSITION),
                    required(values, FOCAL_POINT),
                    required(values, UP),
                    values.get(VIEW_ANGLE),
                    values.get(VIEW_SIZE));
        } catch (IllegalArgumentException e) {
            Setting first = section.get(0);
            throw new IOException("%s: [%s]: %s".formatted(first.place(), first.section(), e.getMessage()), e);
        }
    }

    private static Vector3dc required(Options values, Option<Optional<Vector3dc>> field) {
        return values.get(field).orElseThrow(() -> new IllegalArgumentException(field.name() + " is missing"));
    }

    /** Writes a file that appears whole or not at all. */
    static void write(CameraPath path, Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        int number = 0;
        for (KeyView key : path.keys()) {
            Options values = new Options()
                    .set(TIME, key.seconds())
                    .set(POSITION, Optional.of(key.position()))
                    .set(FOCAL_POINT, Optional.of(key.focalPoint()))
                    .set(UP, Optional.of(key.up()))
                    .set(VIEW_ANGLE, key.viewAngleDegrees())
                    .set(VIEW_SIZE, key.viewSize());
            lines.add("\n[key " + ++number + "]");
            FIELDS.forEach(field -> lines.add(field.name() + " = " + values.text(field)));
        }
        SettingsFile.write(file, "A camera path saved by Vitrine.", VERSION, lines);
    }
}

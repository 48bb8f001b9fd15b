package org.vitrine.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.Units;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Conversion;
import org.vitrine.operations.Films;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.TypedValues;

/** Saves the view, a picture or the model, under a name that the user types. */
@Component
@PluginName("save")
public final class SaveTool implements Tool {
    private static final String EXPORT_UP = "export-up";
    private static final String EXPORT_UNIT = "export-unit";
    private static final String UNCHANGED = "as it is";
    private static final List<String> UPS = List.of("+Y", "+Z", "+X", "-Y", "-Z", "-X");

    private final Viewer viewer;
    private final SceneLoader loader;

    @Activate
    public SaveTool(@Reference Viewer viewer, @Reference SceneLoader loader) {
        this.viewer = viewer;
        this.loader = loader;
    }

    @Override
    public String title() {
        return "Save and export";
    }

    @Override
    public String key() {
        return "Ctrl+S";
    }

    @Override
    public Session open(View view) {
        return new Saving(view);
    }

    private interface Writing {
        void to(Path file) throws IOException;
    }

    private final class Saving implements Session {
        private final View view;
        private @Nullable String typedFolder;
        private @Nullable String typedStem;
        private String suffix = "glb";

        Saving(View view) {
            this.view = view;
        }

        /** The folder and the name follow the model that is shown, until the user types others. */
        private String folder() {
            return typedFolder != null
                    ? typedFolder
                    : view.location()
                            .filter(FileNames::isPath)
                            .map(file -> Path.of(file).toAbsolutePath().getParent())
                            .orElse(Path.of("").toAbsolutePath())
                            .toString();
        }

        private String stem() {
            String name = view.scene().name();
            return typedStem != null ? typedStem : name.isEmpty() ? "model" : name.replaceFirst("\\.[^.]*$", "");
        }

        @Override
        public void describe(Panel panel) {
            panel.text("Folder", folder(), text -> typedFolder = TypedValues.home(text))
                    .text("Name", stem(), text -> typedStem = text)
                    .heading("Save")
                    .button("View", () -> write("view", file -> SavedView.write(view, viewer.options(), file)))
                    .button("Picture", () -> write("png", view::snapshot))
                    .button("Turntable", () -> write("gif", file -> Films.turntable(view, file)))
                    .heading("Export the model")
                    .choice(
                            "Format",
                            loader.writers().stream()
                                    .flatMap(
                                            writer -> writer.suffixes().stream().limit(1))
                                    .toList(),
                            suffix,
                            chosen -> suffix = chosen);
            choose(panel, "Up", EXPORT_UP, UPS);
            choose(panel, "Unit", EXPORT_UNIT, Units.names());
            panel.button("Export", () -> write(suffix, file -> Conversion.export(loader, view, file)));
        }

        private void choose(Panel panel, String label, String option, List<String> values) {
            String value = view.options().asMap().getOrDefault(option, "");
            panel.choice(
                    label,
                    Stream.concat(Stream.of(UNCHANGED), values.stream()).toList(),
                    value.isEmpty() ? UNCHANGED : value,
                    chosen -> view.options().set(option, chosen.equals(UNCHANGED) ? "" : chosen));
        }

        /** Never replaces a file: the name gets a number instead. */
        private void write(String ending, Writing writing) {
            Path file = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> Path.of(folder(), stem() + (number == 1 ? "" : "-" + number) + "." + ending))
                    .filter(name -> !Files.exists(name))
                    .findFirst()
                    .orElseThrow();
            Opener.inBackground(view, () -> {
                writing.to(file);
                view.post(Notice.info("Saved " + file));
            });
        }
    }
}

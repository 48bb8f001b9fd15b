package org.vitrine.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.SceneLoader;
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
        private String folder;
        private String stem;
        private String suffix = "glb";

        Saving(View view) {
            this.view = view;
            folder = view.location()
                    .filter(FileNames::isPath)
                    .map(file -> Path.of(file).toAbsolutePath().getParent())
                    .orElse(Path.of("").toAbsolutePath())
                    .toString();
            stem = view.scene().name().isEmpty() ? "model" : view.scene().name().replaceFirst("\\.[^.]*$", "");
        }

        @Override
        public void describe(Panel panel) {
            panel.text("Folder", folder, text -> folder = TypedValues.home(text))
                    .text("Name", stem, text -> stem = text)
                    .button("Save the view", () -> write("view", file -> SavedView.write(view, viewer.options(), file)))
                    .button("Turntable", () -> write("gif", file -> Films.turntable(view, file)))
                    .heading("Export")
                    .choice(
                            "Format",
                            loader.writers().stream()
                                    .flatMap(
                                            writer -> writer.suffixes().stream().limit(1))
                                    .toList(),
                            suffix,
                            chosen -> suffix = chosen);
            ExportOptions.definitions()
                    .forEach(option -> panel.option(option.name().equals("export-up") ? "Up" : "Unit", option));
            panel.button("Export", () -> write(suffix, file -> Conversion.export(loader, view, file)));
        }

        /** Never replaces a file: the name gets a number instead. */
        private void write(String ending, Writing writing) {
            Path file = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> Path.of(folder, stem + (number == 1 ? "" : "-" + number) + "." + ending))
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

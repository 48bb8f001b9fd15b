package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Models;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.TypedValues;

/**
 * What a command line asks for, with its files found and its settings read.
 *
 * @param savedView the view whose camera and hidden parts to use, if any
 */
record Job(Arguments arguments, List<Input> inputs, Settings settings, Optional<SavedView> savedView, Report report) {
    /** @throws IOException if a list or a saved view cannot be read */
    static Job of(Arguments arguments, Services services, Report report) throws IOException {
        Settings settings = new Settings(services.catalog());
        Path config = arguments.configFile();
        if (arguments.has(Flag.CONFIG) || (!arguments.has(Flag.NO_CONFIG) && Files.exists(config))) {
            settings.addConfig(config);
        }
        settings.add(Qt3dFlags.ofEnvironment(Caller.current().environment()));
        List<String> locations = new ArrayList<>(arguments.locations());
        if (arguments.has(Flag.LIST)) {
            arguments
                    .text(Flag.LIST)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .flatMap(line -> TypedValues.listed(line).stream())
                    .map(Caller.current()::resolve)
                    .forEach(locations::add);
        }
        Optional<SavedView> saved = Optional.empty();
        if (arguments.has(Flag.VIEW)) {
            saved = Optional.of(
                    SavedView.read(Path.of(arguments.value(Flag.VIEW).orElseThrow())));
            settings.add(saved.get());
            if (locations.isEmpty()) {
                locations.addAll(saved.get().locations());
            }
        }
        settings.add(arguments.options());
        boolean placesCamera = arguments.options().keySet().stream().anyMatch(name -> name.startsWith("camera-"));
        SceneLoader loader = services.loader();
        List<Input> inputs = Input.expand(
                locations,
                arguments.has(Flag.RECURSIVE),
                name -> Models.isModel(name, loader.formats()),
                loader::isSeries,
                report::fail);
        return new Job(arguments, inputs, settings, placesCamera ? saved.map(SavedView::withoutCamera) : saved, report);
    }

    /** Returns what is shown together, starting with one input: all of them, or that one alone. */
    List<String> together(int index) {
        return isCombined()
                ? inputs.stream().map(Input::location).toList()
                : List.of(inputs.get(index).location());
    }

    boolean isCombined() {
        return inputs.size() > 1
                && (Models.areCombined(settings.of(inputs.get(0).location()))
                        || (arguments.locations().isEmpty() && !arguments.has(Flag.LIST) && savedView.isPresent()));
    }
}

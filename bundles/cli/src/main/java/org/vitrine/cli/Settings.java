package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Choices;
import org.vitrine.operations.Failures;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.SettingsFile;
import org.vitrine.operations.SettingsFile.Setting;

/**
 * The value of each option for each file. Weakest first: the config file's top, its sections that match in their order,
 * {@code QT3D_OPTIONS}, a saved view, the flags.
 */
final class Settings {
    private record Rule(Predicate<String> applies, String name, String value) {}

    private final Viewer viewer;
    private final List<Rule> rules = new ArrayList<>();
    private Map<String, String> applied = Map.of();

    Settings(Viewer viewer) {
        this.viewer = viewer;
    }

    /** @throws UsageException naming the line of a mistake */
    void addConfig(Path file) {
        try {
            for (Setting setting : SettingsFile.read(file).settings()) {
                add(setting, setting.section().isEmpty() ? location -> true : matcher(setting));
            }
        } catch (IOException e) {
            throw new UsageException(Failures.explain(e), e);
        }
    }

    void add(SavedView view) throws IOException {
        for (Setting setting : view.options()) {
            add(setting, location -> true);
        }
    }

    void add(Map<String, String> options) {
        options.forEach((name, value) -> rules.add(new Rule(location -> true, name, value)));
    }

    /** Returns the options for a file, or for none if the location is empty. */
    Options of(String location) {
        Options options = new Options();
        for (Rule rule : rules) {
            if (rule.applies().test(location)) {
                options.set(rule.name(), rule.value());
            }
        }
        return options;
    }

    /** Changes only what differs from the last file's settings, so that the user's own changes stay. */
    synchronized void applyTo(View view, String location) {
        Map<String, String> wanted = of(location).asMap();
        for (String name : applied.keySet()) {
            if (!wanted.containsKey(name)) {
                view.options().reset(name);
            }
        }
        wanted.forEach((name, value) -> {
            if (!value.equals(applied.get(name))) {
                UsageException.check(() -> view.options().set(name, value));
            }
        });
        applied = wanted;
    }

    private void add(Setting setting, Predicate<String> applies) throws IOException {
        String value = setting.check(viewer.options());
        List<String> plugins = Choices.plugins(viewer, setting.name());
        if (!plugins.isEmpty() && !plugins.contains(value)) {
            throw new IOException("%s: unknown %s '%s'; there are %s"
                    .formatted(setting.place(), setting.name(), value, String.join(", ", plugins)));
        }
        rules.add(new Rule(applies, setting.name(), value));
    }

    /** A pattern with a slash is matched against the whole path, any other against the name. Case does not count. */
    private static Predicate<String> matcher(Setting setting) throws IOException {
        String glob = setting.section().toLowerCase(Locale.ROOT);
        PathMatcher matcher;
        try {
            matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (IllegalArgumentException e) {
            throw new IOException(setting.place() + ": [" + setting.section() + "] above it is no file pattern", e);
        }
        return location -> {
            Input input = new Input(location, "");
            String subject = glob.contains("/")
                    ? input.file()
                            .map(file -> file.toAbsolutePath().normalize().toString())
                            .orElse("")
                    : input.fileName();
            return !location.isEmpty() && matcher.matches(Path.of(subject.toLowerCase(Locale.ROOT)));
        };
    }
}

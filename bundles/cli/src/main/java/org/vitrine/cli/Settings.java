package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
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

    private static final int CONFIG_VERSION = 1;

    private final Catalog catalog;
    private final List<Rule> rules = new ArrayList<>();
    private Map<String, String> applied = Map.of();

    Settings(Catalog catalog) {
        this.catalog = catalog;
    }

    /** @throws UsageException naming the line of a mistake */
    void addConfig(Path file) {
        try {
            SettingsFile config = SettingsFile.read(file, CONFIG_VERSION);
            Map<String, Predicate<String>> matchers = new HashMap<>();
            config.sections().forEach((pattern, line) -> matchers.put(pattern, matcher(pattern, file + ":" + line)));
            for (Setting setting : config.settings()) {
                add(setting, matchers.getOrDefault(setting.section(), location -> true));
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

    /** @throws UsageException if a format or another plugin is named that is not installed */
    void add(Map<String, String> options) {
        options.forEach((name, value) -> {
            catalog.absence(name, value).ifPresent(message -> {
                throw new UsageException(message);
            });
            rules.add(new Rule(location -> true, name, value));
        });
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
        String value = setting.check(
                catalog.option(setting.name()).<List<Option<?>>>map(List::of).orElseGet(catalog::options));
        Optional<String> absence = catalog.absence(setting.name(), value);
        if (absence.isPresent()) {
            throw new IOException(setting.place() + ": " + absence.get());
        }
        rules.add(new Rule(applies, setting.name(), value));
    }

    /** A pattern with a slash is matched against the whole path, any other against the name. Case does not count. */
    private static Predicate<String> matcher(String pattern, String place) {
        if (pattern.isEmpty()) {
            return location -> true;
        }
        String glob = pattern.toLowerCase(Locale.ROOT);
        PathMatcher matcher;
        try {
            matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (IllegalArgumentException e) {
            throw new UsageException(place + ": [" + pattern + "] is no file pattern", e);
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

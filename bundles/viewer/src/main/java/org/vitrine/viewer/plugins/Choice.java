package org.vitrine.viewer.plugins;

import java.util.Optional;
import java.util.function.Consumer;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;

/** One view's choice of a plugin by name. It falls back while that is away, says so once, and resumes on its return. */
public final class Choice<T> {
    /** The plugin in use, and the name it is used under. */
    public record Chosen<T>(Plugin<T> plugin, String name) {}

    private final Registry<T> registry;
    private final Option<String> option;
    private final Consumer<Notice> notices;
    private String missing = "";

    public Choice(Registry<T> registry, Option<String> option, Consumer<Notice> notices) {
        this.registry = registry;
        this.option = option;
        this.notices = notices;
    }

    /** Returns the chosen plugin, else the option's default, else any other unless the default is to have none. */
    public Optional<Chosen<T>> resolve(Options options) {
        String wanted = options.get(option);
        Optional<Chosen<T>> exact = named(wanted);
        if (exact.isPresent() || wanted.equals(ViewOptions.NONE)) {
            missing = "";
            return exact;
        }
        Optional<Chosen<T>> standIn = option.defaultText().equals(ViewOptions.NONE)
                ? Optional.empty()
                : named(option.defaultText())
                        .or(() -> registry.active().stream()
                                .findFirst()
                                .map(plugin ->
                                        new Chosen<>(plugin, plugin.names().get(0))));
        // A faulty plugin has had its one message already.
        if (!wanted.equals(missing) && !registry.names().contains(wanted)) {
            notices.accept(Notice.warning("%s '%s' is not installed; using %s until it returns"
                    .formatted(
                            registry.noun(),
                            wanted,
                            standIn.map(chosen -> "'" + chosen.name + "'").orElse("none"))));
        }
        missing = wanted;
        return standIn;
    }

    private Optional<Chosen<T>> named(String name) {
        return registry.find(name).map(plugin -> new Chosen<>(plugin, name));
    }
}

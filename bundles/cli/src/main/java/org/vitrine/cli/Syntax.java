package org.vitrine.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vitrine.api.option.Option;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Choices;
import org.vitrine.operations.TypedValues;

/**
 * The command line's grammar: the {@link Flag}s, and a flag for each option. It looks up only the flags that are given,
 * where a parsing library wants all defined first, and would have every plugin started to ask for its options.
 */
final class Syntax {
    private final Function<String, Optional<Option<?>>> byName;
    private final Supplier<List<Option<?>>> all;

    Syntax(Function<String, Optional<Option<?>>> byName, Supplier<List<Option<?>>> all) {
        this.byName = byName;
        this.all = all;
    }

    /**
     * Reads a command line, whose paths start in the current caller's folder.
     *
     * @throws UsageException saying what is wrong
     */
    Arguments parse(List<String> typed) {
        List<String> words = F3dFlags.translate(
                typed,
                name -> find(name).isPresent(),
                name -> find(name).filter(Word::takesValue).isPresent());
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        Deque<String> left = new ArrayDeque<>(words.subList(0, end));
        left.removeIf(Qt3dFlags::matches);

        List<String> locations = new ArrayList<>();
        Map<Flag, String> flags = new EnumMap<>(Flag.class);
        Map<String, String> options = new HashMap<>(Qt3dFlags.options(words.subList(0, end)));
        while (!left.isEmpty()) {
            String[] parts = left.remove().split("=", 2);
            if (!parts[0].startsWith("-") || parts[0].matches("-|-\\d*\\.?\\d+([eE][-+]?\\d+)?")) {
                locations.add(String.join("=", parts));
                continue;
            }
            Word word = find(parts[0]).orElseThrow(() -> unknown(parts[0]));
            String value = word.takesValue() ? value(word, parts, left) : truth(word, parts);
            Optional<Flag> flag = Flag.named(word.name());
            if (flag.isEmpty()) {
                options.put(word.name().substring(2), value);
            } else if (!word.takesValue() && value.equals("false")) {
                flags.remove(flag.get());
            } else {
                flags.put(flag.get(), value);
            }
        }
        options.forEach((name, text) ->
                UsageException.check(() -> byName.apply(name).orElseThrow().parse(text)));
        locations.addAll(words.subList(Math.min(end + 1, words.size()), words.size()));
        locations.replaceAll(Caller.current()::resolve);
        return new Arguments(List.copyOf(locations), flags, options);
    }

    private Optional<Word> find(String name) {
        return Flag.named(name)
                .map(Word::of)
                .or(() -> name.matches("--[^=]+")
                        ? byName.apply(name.substring(2)).map(Word::of)
                        : Optional.empty());
    }

    private String value(Word word, String[] parts, Deque<String> left) {
        if (parts.length == 1
                && (left.isEmpty() || find(left.element().split("=", 2)[0]).isPresent())) {
            throw new UsageException(word.name() + " needs a value, as in " + word.name() + " " + word.label());
        }
        String value = parts.length == 1 ? left.remove() : parts[1];
        // A shell leaves the ~ of --flag=~/name as it is.
        return word.takesPath() ? Caller.current().resolve(TypedValues.home(value)) : value;
    }

    private static String truth(Word word, String[] parts) {
        String value =
                parts.length == 1 ? "true" : parts[1].matches("|null") ? "false" : parts[1].toLowerCase(Locale.ROOT);
        if (!value.equals("true") && !value.equals("false")) {
            throw new UsageException(
                    "'" + parts[1] + "' is no value for " + word.name() + ", which takes true or false");
        }
        return value;
    }

    private UsageException unknown(String name) {
        return new UsageException("unknown flag " + name + "; "
                + Choices.nearest(name, Word.shown(all.get()).stream().map(Word::name))
                        .map(near -> "did you mean " + near + "?")
                        .orElse("--help lists them"));
    }
}

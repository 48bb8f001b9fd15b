package org.vitrine.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.api.option.Option;

/**
 * One flag as the command line knows it.
 *
 * @param label what its value is called, or empty for a switch
 * @param help empty for a flag that is not shown
 */
record Word(String name, String shortName, String label, String help) {
    static Word of(Flag flag) {
        return new Word(flag.toString(), flag.shortName, flag.label, flag.help);
    }

    static Word of(Option<?> option) {
        return new Word("--" + option.name(), "", label(option), help(option));
    }

    /** Returns the flags that help shows, in its order. An option cannot take the name of one of Vitrine's own. */
    static List<Word> shown(List<Option<?>> options) {
        Map<String, Word> words = new LinkedHashMap<>();
        Stream.concat(Stream.of(Flag.values()).map(Word::of), options.stream().map(Word::of))
                .forEach(word -> words.putIfAbsent(word.name, word));
        Stream.of(Flag.values()).filter(flag -> flag.help.isEmpty()).forEach(flag -> words.remove(flag.toString()));
        return List.copyOf(words.values());
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean takesPath() {
        return label.equals("FILE") || label.equals("PICTURE") || label.equals("DIR");
    }

    String names() {
        return shortName.isEmpty() ? name : shortName + ", " + name;
    }

    private static String label(Option<?> option) {
        return switch (option.type()) {
            case FLAG -> "";
            case INTEGER -> "N";
            case NUMBER -> "NUMBER";
            case TEXT -> "TEXT";
            case CHOICE -> "NAME";
            case COLOR -> "R,G,B";
            case VECTOR -> "X,Y,Z";
            case SIZE -> "W,H";
            case FILE -> "FILE";
        };
    }

    private static String help(Option<?> option) {
        StringBuilder help = new StringBuilder(option.help());
        if (!option.choices().isEmpty()) {
            help.append(" One of ").append(String.join(", ", option.choices())).append('.');
        }
        if (option.type() != Option.Type.FLAG && !option.defaultText().isEmpty()) {
            help.append(" Default: ").append(option.defaultText()).append('.');
        } else if (option.defaultText().equals("true")) {
            help.append(" On unless given as --").append(option.name()).append("=false.");
        }
        return help.toString();
    }
}

package org.vitrine.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.option.Option;
import org.vitrine.operations.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's grammar: the {@link Flag}s, and a flag for each option that is in the table now. */
final class Syntax {
    static final String SUMMARY = "Shows 3D models in a window, renders them to pictures, describes and converts them.";

    private final List<Option<?>> table;
    private final CommandSpec spec = CommandSpec.create().name("vitrine");

    Syntax(List<Option<?>> table) {
        this.table = table;
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).posixClusteredShortOptionsAllowed(false);
        spec.interpolateVariables(false);
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .hidden(true)
                .build());
        for (Flag flag : Flag.values()) {
            String[] names = flag.shortName.isEmpty()
                    ? new String[] {flag.toString()}
                    : new String[] {flag.shortName, flag.toString()};
            spec.addOption(flag(OptionSpec.builder(names), flag.label, flag.help)
                    .hidden(flag.help.isEmpty())
                    .build());
        }
        for (Option<?> option : table) {
            if (spec.findOption("--" + option.name()) == null) {
                spec.addOption(flag(OptionSpec.builder("--" + option.name()), label(option), help(option))
                        .build());
            }
        }
    }

    /** @throws UsageException saying what is wrong */
    Arguments parse(List<String> typed) {
        List<String> words = F3dFlags.translate(
                typed,
                spec.optionsMap()::containsKey,
                name -> spec.optionsMap().containsKey(name)
                        && spec.findOption(name).arity().max() > 0);
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        List<String> ours = new ArrayList<>(words);
        ours.subList(0, end).removeIf(Qt3dFlags::matches);
        ParseResult result;
        try {
            result = new CommandLine(spec).parseArgs(ours.toArray(String[]::new));
        } catch (UnmatchedArgumentException e) {
            String word = e.getUnmatched().get(0).replaceFirst("=.*", "");
            throw new UsageException("unknown flag " + word + "; " + advice(word), e);
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
        Map<String, String> given = new HashMap<>();
        for (OptionSpec match : result.matchedOptions()) {
            Object value = match.getValue();
            given.put(match.longestName(), value.toString());
        }
        Map<Flag, String> flags = new EnumMap<>(Flag.class);
        for (Flag flag : Flag.values()) {
            String value = given.remove(flag.toString());
            if (value != null && !(flag.label.isEmpty() && value.equals("false"))) {
                flags.put(flag, value);
            }
        }
        Map<String, String> options = new HashMap<>(Qt3dFlags.options(words.subList(0, end)));
        for (Option<?> option : table) {
            String text = given.get("--" + option.name());
            if (text != null) {
                UsageException.check(() -> option.parse(text));
                options.put(option.name(), text);
            }
        }
        return new Arguments(List.of(result.matchedPositionalValue(0, new String[0])), flags, options);
    }

    String usage() {
        spec.usageMessage()
                .customSynopsis("vitrine [FLAGS] [FILE|DIR|URL...]")
                .description(SUMMARY, "")
                .sortOptions(false)
                .width(110)
                .longOptionsMaxWidth(34)
                .footer("", "Exit status: 0 done, 1 a file or command failed, 2 wrong usage.");
        return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Returns the flags that help shows, in its order. */
    List<OptionSpec> flags() {
        return spec.options().stream().filter(flag -> !flag.hidden()).toList();
    }

    private String advice(String word) {
        return Choices.nearest(word, flags().stream().map(OptionSpec::longestName))
                .map(name -> "did you mean " + name + "?")
                .orElse("--help lists them");
    }

    private static OptionSpec.Builder flag(OptionSpec.Builder flag, String label, String help) {
        // Picocli reads a description as a format.
        flag.description(help.replace("%", "%%"));
        return label.isEmpty()
                ? flag.type(boolean.class)
                : flag.type(String.class).paramLabel(label);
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

package org.vitrine.cli;

import java.util.List;

/** Writes what {@code --help} shows. */
final class Usage {
    private static final int WIDTH = 110;
    private static final int INDENT = 38;

    private Usage() {}

    static String of(List<Word> flags) {
        StringBuilder text = new StringBuilder("""
                Usage: vitrine [FLAGS] [FILE|DIR|URL...]
                Shows 3D models in a window, renders them to pictures, describes and converts them.

                """);
        for (Word flag : flags) {
            String line = (flag.shortName().isEmpty() ? "      " : "  ") + flag.names()
                    + (flag.takesValue() ? "=" + flag.label() : "") + " ";
            for (String word : flag.help().split("\\s+", -1)) {
                if (line.length() + word.length() >= WIDTH) {
                    text.append(line).append('\n');
                    line = "";
                }
                line += " ".repeat(Math.max(1, INDENT - line.length())) + word;
            }
            text.append(line).append('\n');
        }
        return text + "\nExit status: 0 done, 1 a file or command failed, 2 wrong usage.";
    }
}

package org.vitrine.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the program's arguments from a Windows command line. Java's launcher narrows them to the ANSI code page, which
 * makes a question mark of any other character, and then takes those for wildcards that match other files.
 */
final class WindowsArguments {
    private record Word(String text, boolean hasWildcard) {}

    private final String line;
    private int at;

    private WindowsArguments(String line) {
        this.line = line;
    }

    /**
     * Returns the arguments with their wildcards expanded, or nothing if it is not clear where they start.
     *
     * @param packaged whether the line is that of a native launcher, and so has no options for the JVM
     */
    static Optional<List<String>> of(String line, boolean packaged) {
        List<Word> words = new WindowsArguments(line).words();
        List<String> texts = words.stream().map(Word::text).toList();
        int first = packaged ? 1 : texts.indexOf("-jar") + 2;
        if (first > words.size() || (!packaged && !texts.contains("-jar"))) {
            return Optional.empty();
        }
        return Optional.of(
                words.stream().skip(first).flatMap(WindowsArguments::expand).toList());
    }

    private List<Word> words() {
        List<Word> words = new ArrayList<>();
        while (at < line.length()) {
            if (isBreak(at)) {
                at++;
            } else {
                words.add(word());
            }
        }
        return words;
    }

    /** Follows the rules of Microsoft's C runtime. Single quotes round a whole value work too, as in other shells. */
    private Word word() {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        boolean wildcard = false;
        while (at < line.length() && (quoted || !isBreak(at))) {
            char c = line.charAt(at);
            if (c == '\\') {
                backslashes(text);
            } else if (c == '"' && quoted && line.startsWith("\"\"", at)) {
                text.append(c);
                at += 2;
            } else if (c == '"') {
                quoted = !quoted;
                at++;
            } else if (c == '\'' && !quoted && startsValue(text) && endsWord(line.indexOf(c, at + 1))) {
                int end = line.indexOf(c, at + 1);
                text.append(line, at + 1, end);
                at = end + 1;
            } else {
                wildcard |= !quoted && (c == '*' || c == '?');
                text.append(c);
                at++;
            }
        }
        return new Word(text.toString(), wildcard);
    }

    /** Backslashes are literal, except before a double quote: there a pair is one, and an odd one escapes the quote. */
    private void backslashes(StringBuilder text) {
        int count = 0;
        for (; line.startsWith("\\", at); at++) {
            count++;
        }
        boolean beforeQuote = line.startsWith("\"", at);
        text.append("\\".repeat(beforeQuote ? count / 2 : count));
        if (beforeQuote && count % 2 == 1) {
            text.append(line.charAt(at++));
        }
    }

    private static boolean startsValue(StringBuilder text) {
        return text.isEmpty() || (text.charAt(0) == '-' && text.charAt(text.length() - 1) == '=');
    }

    private boolean endsWord(int index) {
        return index >= 0 && (index + 1 == line.length() || isBreak(index + 1));
    }

    private boolean isBreak(int index) {
        return line.charAt(index) == ' ' || line.charAt(index) == '\t';
    }

    /** Matches the last part of a path, in any case. A word that matches nothing stays as it is. */
    private static Stream<String> expand(Word word) {
        if (!word.hasWildcard) {
            return Stream.of(word.text);
        }
        String folder = word.text.replaceFirst("[^/\\\\:]*$", "");
        Pattern names = Pattern.compile(
                "\\Q"
                        + word.text
                                .substring(folder.length())
                                .replace("*", "\\E.*\\Q")
                                .replace("?", "\\E.\\Q") + "\\E",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] found = new File(folder + ".")
                .list((parent, name) -> names.matcher(name).matches());
        return found == null || found.length == 0
                ? Stream.of(word.text)
                : Stream.of(found).sorted(String.CASE_INSENSITIVE_ORDER).map(name -> folder + name);
    }
}

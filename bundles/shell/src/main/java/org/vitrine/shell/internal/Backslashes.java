package org.vitrine.shell.internal;

import java.io.File;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the backslashes of a Windows path from Gogo's escapes. One before a letter, digit, dot, hyphen or underscore
 * escapes nothing that needs it, so it is taken to be part of a path. So are two that start a word, as a server's name does.
 */
final class Backslashes {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String NAME = "[\\w.\\-[^\\x00-\\x7f]]";
    private static final String OF_PATH = "((?<![^\\s\"=])\\\\\\\\(?=" + NAME + ")|\\\\(?=" + NAME + "))";
    private static final String ESCAPE = "\\\\.";

    /** Compiled at the first backslash, which most sessions never see. */
    private static final class Patterns {
        static final Pattern IN_QUOTES = Pattern.compile("(?s)" + OF_PATH + "|" + ESCAPE);
        static final Pattern IN_SCRIPT = Pattern.compile(
                "(?s)" + OF_PATH + "|" + ESCAPE + "|'[^']*'?|(?<!\\S)(?:#|//)[^\\n]*|\"(?:[^\"\\\\]++|\\\\.)*+\"?");
    }

    private Backslashes() {}

    /** Returns shell text as Gogo must see it on this system. */
    static String forGogo(String text) {
        return WINDOWS ? keepingPaths(text) : text;
    }

    /** Returns advice for a command that has failed, if Gogo has eaten what looks like a path's backslash. */
    static String hint(String text) {
        return WINDOWS || keepingPaths(text).equals(text)
                ? ""
                : " (a backslash is an escape here, except in single quotes)";
    }

    /** Doubles the backslashes of paths, outside single quotes and comments. */
    static String keepingPaths(String text) {
        return text.indexOf('\\') < 0 ? text : Patterns.IN_SCRIPT.matcher(text).replaceAll(Backslashes::keep);
    }

    private static String keep(MatchResult match) {
        String found = match.group();
        if (found.matches("\"(?=.*')(?=.*\\\\)(?:" + OF_PATH + "|[^\"$\\\\])*+\"")) {
            // Gogo takes an apostrophe for a quote even inside double quotes, which is how Windows copies a path.
            return Matcher.quoteReplacement(QuotingParser.quote(found.substring(1, found.length() - 1), true));
        } else if (found.startsWith("\"")) {
            return Matcher.quoteReplacement(Patterns.IN_QUOTES.matcher(found).replaceAll(Backslashes::keep));
        }
        return Matcher.quoteReplacement(match.group(1) != null ? found + found : found);
    }
}

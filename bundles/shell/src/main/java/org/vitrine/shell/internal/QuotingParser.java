package org.vitrine.shell.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Gogo's parser, but a completed name is quoted whole: Gogo's own escapes only spaces, and would run {@code (a)}. */
final class QuotingParser implements Parser {
    private static final Pattern PLAIN = Pattern.compile("(?!//)[\\p{L}\\p{N}_./:+,@~-]*");

    private final Parser gogo = new org.apache.felix.gogo.jline.Parser();

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        String text = Backslashes.forGogo(line);
        int added = Backslashes.forGogo(line.substring(0, cursor)).length() - cursor;
        CompletingParsedLine parsed = (CompletingParsedLine) gogo.parse(text, cursor + added, context);
        // The reader replaces the word in the line as it was typed, where it is shorter.
        int start = Math.max(0, cursor + added - parsed.rawWordCursor());
        int typedStart = cursor;
        while (typedStart > 0
                && Backslashes.forGogo(line.substring(0, typedStart)).length() > start) {
            typedStart--;
        }
        return new Line(parsed, Math.max(0, parsed.rawWordCursor() - (cursor - typedStart)));
    }

    /** Returns shell text that stands for exactly this word, with its last quote left open unless {@code complete}. */
    static String quote(String word, boolean complete) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return "'" + word.replace("'", "'\\''") + (complete ? "'" : "");
    }

    private record Line(CompletingParsedLine parsed, int added) implements CompletingParsedLine {
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return quote(candidate.toString(), complete);
        }

        @Override
        public int rawWordCursor() {
            return parsed.rawWordCursor() - added;
        }

        @Override
        public int rawWordLength() {
            return parsed.rawWordLength() - added;
        }

        @Override
        public String word() {
            return parsed.word();
        }

        @Override
        public int wordCursor() {
            return parsed.wordCursor();
        }

        @Override
        public int wordIndex() {
            return parsed.wordIndex();
        }

        @Override
        public List<String> words() {
            return parsed.words();
        }

        @Override
        public String line() {
            return parsed.line();
        }

        @Override
        public int cursor() {
            return parsed.cursor();
        }
    }
}

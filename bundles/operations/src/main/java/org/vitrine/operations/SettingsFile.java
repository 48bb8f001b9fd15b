package org.vitrine.operations;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.option.Option;

/**
 * The syntax of the config file and of saved views: {@code name = value} lines under optional {@code [section]} lines.
 * A line that starts with {@code #} is a comment.
 *
 * @param sections the line on which each section first starts, in order
 */
public record SettingsFile(List<Setting> settings, Map<String, Integer> sections) {

    /** Text copied from a web page has no-break spaces, which {@link String#strip} leaves. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)([^=]*?[^=\\h])\\h*=\\h*(.*)");

    private static final Pattern HEADING = Pattern.compile("\\[(.*?)]\\s*(?:(?<=\\s)[#;].*)?");

    /**
     * One line.
     *
     * @param section the section that it stands in, or empty before the first
     */
    public record Setting(String section, String name, String value, Path file, int line) {
        public String place() {
            return file + ":" + line;
        }

        /**
         * Returns the value as the option of this name takes it: a relative path starts at this file's folder.
         *
         * @throws IOException naming the line, if there is no such option or the value does not suit it
         */
        public String check(List<Option<?>> table) throws IOException {
            for (Option<?> option : table) {
                if (option.name().equals(name)) {
                    try {
                        String meant = option.type() == Option.Type.FILE ? location() : meant(option);
                        option.parse(meant);
                        return meant;
                    } catch (IllegalArgumentException e) {
                        throw new IOException(place() + ": " + e.getMessage(), e);
                    }
                }
            }
            throw new IOException(place() + ": unknown option '" + name + "'"
                    + Choices.nearest(name, table.stream().map(Option::name))
                            .map(near -> "; did you mean " + near + "?")
                            .orElse(""));
        }

        /** Returns the value as a path or URL. A relative path starts at this file's folder. */
        public String location() {
            return TypedValues.location(value, file.resolveSibling(""));
        }

        /** Only free text can have a {@code #} after a space that starts no comment. */
        private String meant(Option<?> option) {
            String bare = TypedValues.bare(value);
            return option.type() == Option.Type.TEXT ? bare : bare.replaceFirst("\\s+[#;].*", "");
        }
    }

    /**
     * Reads a file of any version up to {@code newest}.
     *
     * @throws IOException naming the line of a mistake
     */
    public static SettingsFile read(Path path, int newest) throws IOException {
        List<String> lines = TypedText.read(path).lines().toList();
        List<Setting> settings = new ArrayList<>();
        Map<String, Integer> sections = new LinkedHashMap<>();
        String section = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String place = path + ":" + (i + 1);

            if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
                continue;
            }
            Matcher heading = HEADING.matcher(line);
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (heading.matches()) {
                section = heading.group(1).strip();
                sections.putIfAbsent(section, i + 1);
            } else if (!assignment.matches()) {
                throw new IOException(place + ": expected 'name = value' or '[section]'");
            } else {
                String name = assignment.group(1).strip().toLowerCase(Locale.ROOT);
                String value = assignment.group(2).strip();
                if (!name.equals("version")) {
                    settings.add(new Setting(section, name, value, path, i + 1));
                } else if (!TypedValues.bare(value).matches("[1-" + newest + "]")) {
                    throw new IOException(place + ": this Vitrine reads version "
                            + (newest == 1 ? "1" : "1 to " + newest) + ", not " + value);
                }
            }
        }
        return new SettingsFile(List.copyOf(settings), Collections.unmodifiableMap(sections));
    }

    /** Writes lines under a comment and the version, making the folder. The file appears whole or not at all. */
    public static void write(Path file, String comment, int version, List<String> lines) throws IOException {
        String text = "# " + comment + "\nversion = " + version + "\n" + String.join("\n", lines) + "\n";
        WholeFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }
}

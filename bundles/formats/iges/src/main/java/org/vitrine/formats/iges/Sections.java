package org.vitrine.formats.iges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.common.WholeFile;

/** The sections of a file, whose lines have 80 columns and name their section in the 73rd. */
final class Sections {
    private static final int WIDTH = 80;
    private static final int TEXT = 72;
    private static final int PARAMETERS = 64;
    private static final Pattern DELIMITERS = Pattern.compile("\\s*(?:1H(.))?.\\s*(?:1H(.))?");
    private static final Pattern HOLLERITH = Pattern.compile(" *(\\d{1,6})H");
    /** The length of each unit in metres, by its flag. Flag 3 leaves it to a name. */
    private static final double[] UNITS = {
        0.0254, 0.0254, 0.001, 0.001, 0.3048, 1609.344, 1, 1000, 2.54e-5, 1e-6, 0.01, 2.54e-8
    };

    private static final List<String> UNIT_NAMES =
            List.of("IN", "INCH", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final List<String> globals;
    private final char comma;
    private final char stop;

    Sections(SceneSource source) throws IOException {
        String text = new String(WholeFile.read(source, 0), StandardCharsets.ISO_8859_1);
        StringBuilder global = new StringBuilder();
        List<String> directory = new ArrayList<>();
        int at = 0;
        for (char section = 'S'; section != 'T'; at += WIDTH) {
            while (at < text.length() && (text.charAt(at) == '\n' || text.charAt(at) == '\r')) {
                at++;
            }
            if (at + WIDTH > text.length()) {
                throw new MalformedSceneException(source.name(), "the file is truncated: it has no terminate section");
            }
            section = text.charAt(at + TEXT);
            switch (section) {
                case 'S', 'T' -> source.progress(0.1 * at / text.length());
                case 'G' -> global.append(text, at, at + TEXT);
                case 'D' -> directory.add(text.substring(at, at + TEXT));
                case 'P' -> parameters.add(text.substring(at, at + PARAMETERS));
                default ->
                    throw MalformedSceneException.atOffset(
                            source.name(), at, "expected a line of IGES, with S, G, D, P or T in column 73");
            }
        }
        source.options().limits().checkElements(source.name(), directory.size() / 2, "entities");
        Matcher stated = DELIMITERS.matcher(global);
        boolean found = stated.lookingAt();
        comma = found && stated.group(1) != null ? stated.group(1).charAt(0) : ',';
        stop = found && stated.group(2) != null ? stated.group(2).charAt(0) : ';';
        globals = split(global.toString());
        for (int line = 0; line + 1 < directory.size(); line += 2) {
            entries.add(new Entry(this, line + 1, directory.get(line) + directory.get(line + 1)));
        }
    }

    List<Entry> entries() {
        return entries;
    }

    boolean has(int pointer) {
        return pointer >= 1 && pointer % 2 == 1 && pointer / 2 < entries.size();
    }

    Entry entry(int pointer) {
        if (!has(pointer)) {
            throw new BadShapeException("entity " + pointer + " does not exist");
        }
        return entries.get(pointer / 2);
    }

    double metersPerUnit() {
        int flag = globals.size() > 13 && globals.get(13).matches("\\d|1[01]") ? Integer.parseInt(globals.get(13)) : 1;
        int named = globals.size() > 14 ? UNIT_NAMES.indexOf(globals.get(14).toUpperCase(Locale.ROOT)) : -1;
        return UNITS[flag == 3 && named >= 0 ? named : flag];
    }

    /** Returns the parameters on some lines, of which the first is 1. */
    List<String> parameters(int first, int count) {
        if (first < 1 || count < 1 || first - 1L + count > parameters.size()) {
            throw new BadShapeException("its parameters are missing");
        }
        return split(String.join("", parameters.subList(first - 1, first - 1 + count)));
    }

    private List<String> split(String text) {
        List<String> values = new ArrayList<>();
        Matcher string = HOLLERITH.matcher(text);
        for (int at = 0; at < text.length(); at++) {
            int start = at;
            if (string.region(at, text.length()).lookingAt()) {
                start = string.end();
                at = Math.min(text.length(), start + Integer.parseInt(string.group(1)));
            }
            while (at < text.length() && text.charAt(at) != comma && text.charAt(at) != stop) {
                at++;
            }
            values.add(text.substring(start, at).strip());
            if (at < text.length() && text.charAt(at) == stop) {
                break;
            }
        }
        return values;
    }
}

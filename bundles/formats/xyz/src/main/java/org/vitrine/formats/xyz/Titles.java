package org.vitrine.formats.xyz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vitrine.formats.common.text.Cells;

/** What the title of a column means. */
final class Titles {
    private static final Map<String, String> MEANINGS = meanings(Map.of(
            "x", "x e east easting eastings rechtswert ostwert lon long longitude points0",
            "y", "y n north northing northings hochwert nordwert lat latitude points1",
            "z", "z h el elev elevation height alt altitude level rl höhe hoehe up points2",
            "r", "r red rf colorr",
            "g", "g green gf colorg",
            "b", "b blue bf colorb",
            "nx", "nx normalx normals0",
            "ny", "ny normaly normals1",
            "nz", "nz normalz normals2"));

    private static final Map<String, Double> METERS = Map.of(
            "m", 1.0, "metres", 1.0, "meters", 1.0, "cm", 0.01, "mm", 0.001, "km", 1000.0, "ft", 0.3048, "feet", 0.3048,
            "in", 0.0254);

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern PADDING =
            Pattern.compile("coordinates?|coords?|koordinate|position|^pos|pos$|^point(?!s)|^world|^local|^utm|^grid");

    private Titles() {}

    private static Map<String, String> meanings(Map<String, String> words) {
        Map<String, String> meanings = new HashMap<>();
        words.forEach((meaning, list) -> List.of(list.split(" ")).forEach(word -> meanings.put(word, meaning)));
        return meanings;
    }

    /** Returns one of x, y, z, r, g, b, nx, ny and nz, or an empty string. */
    static String meaning(String title) {
        String word = BRACKETS.matcher(title.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceFirst("[ _/](mm|cm|m|ft|in)\\s*$", "")
                .replaceAll("[^\\p{L}\\d]", "");
        return MEANINGS.getOrDefault(
                word, MEANINGS.getOrDefault(PADDING.matcher(word).replaceAll(""), ""));
    }

    static boolean isDegrees(String title) {
        return title.toLowerCase(Locale.ROOT).matches("\\W*(lat|lon).*");
    }

    /** Returns the length of the unit that a cell is or ends in, such as {@code mm} or {@code X (m)}. */
    static Optional<Double> metersPerUnit(String cell) {
        String word = cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+$", "").replaceFirst("(?s).*[^a-z]", "");
        return Optional.ofNullable(METERS.get(word));
    }

    /** Returns the titles in a row. Where spaces separate, a comment's mark and a unit in brackets are no titles. */
    static List<String> of(Table.Row row, char separator) {
        List<String> titles = new ArrayList<>();
        for (String cell : row.cells()) {
            if (separator == Cells.SPACES
                    && !titles.isEmpty()
                    && BRACKETS.matcher(cell).matches()) {
                titles.add(titles.remove(titles.size() - 1) + cell);
            } else if (separator != Cells.SPACES || !cell.matches("[#/!%]+")) {
                titles.add(cell);
            }
        }
        return titles;
    }
}

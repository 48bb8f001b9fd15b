package org.vitrine.formats.volumes;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberType;

/** Lines of a name and a value, whose names count in any case and without their spaces. */
final class TextHeader {
    private final Cursor in;
    private final Map<String, String> values = new HashMap<>();

    TextHeader(Cursor in) {
        this.in = in;
    }

    void add(String line, char separator) {
        int at = line.indexOf(separator);
        if (at > 0 && !line.startsWith("#")) {
            values.put(
                    line.substring(0, at).replace(" ", "").toLowerCase(Locale.ROOT),
                    line.substring(at + 1).strip());
        }
    }

    /** Returns the value under the first of the names that has one, or an empty string. */
    String text(String... names) {
        return Stream.of(names)
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    double[] numbers(String... names) throws IOException {
        return in.numbers(text(names));
    }

    double number(String name, int index, double otherwise) throws IOException {
        double[] all = numbers(name);
        return index < all.length && !Double.isNaN(all[index]) ? all[index] : otherwise;
    }

    NumberType type(String name) throws IOException {
        // MetaImage's long has four bytes.
        String type = text(name).replaceFirst("^(MET_U?)LONG$", "$1INT");
        return NumberType.named(type)
                .orElseThrow(() -> in.error("the type '" + type + "' is not known; the header may be truncated"));
    }
}

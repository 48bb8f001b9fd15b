package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.text.NumberList;
import org.vitrine.formats.common.text.Numbers;
import org.vitrine.formats.common.text.TextBytes;
import org.vitrine.formats.common.text.XmlText;

/** One element of the file. Its content stays a range of the file's bytes until it is asked for. */
final class Element {
    /** Stands for an element that is not there. It has no attributes, content or children. */
    static final Element ABSENT = new Element(null, "", List.of(), 0);

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final @Nullable TextBytes file;
    private final String name;
    private final List<String> attributes;
    private final List<Element> children = new ArrayList<>(0);
    private final int from;
    private int to;

    /** Takes the names and values of the attributes in turn, and where the content starts. */
    Element(@Nullable TextBytes file, String name, List<String> attributes, int from) {
        this.file = file;
        this.name = name;
        this.attributes = attributes;
        this.from = from;
        this.to = from;
    }

    void add(Element child) {
        children.add(child);
    }

    /** Says where the content ends. An element with children has none. */
    void close(int end) {
        to = children.isEmpty() ? end : from;
    }

    boolean exists() {
        return file != null;
    }

    String name() {
        return name;
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** Returns this element if it exists, and otherwise the other. */
    Element or(Element other) {
        return exists() ? this : other;
    }

    /** Returns an attribute, or an empty string. */
    String get(String attribute) {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equals(attribute)) {
                return attributes.get(i + 1);
            }
        }
        return "";
    }

    /** Returns an attribute that is a finite number, or else the fallback. */
    double number(String attribute, double fallback) {
        try {
            double value = get(attribute).isBlank()
                    ? fallback
                    : Numbers.parse(get(attribute).strip());
            return Double.isFinite(value) ? value : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    /** Returns the name that the author gave, or else the id. */
    String label() {
        return get("name").isEmpty() ? get("id") : get("name");
    }

    List<Element> children() {
        return children;
    }

    List<Element> children(String childName) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.is(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the first child of that name, or {@link #ABSENT}. */
    Element child(String childName) {
        return child(childName, "", "");
    }

    /** Returns the first child of that name whose attribute has a value, or {@link #ABSENT}. */
    Element child(String childName, String attribute, String value) {
        for (Element child : children) {
            if (child.is(childName) && child.get(attribute).equals(value)) {
                return child;
            }
        }
        return ABSENT;
    }

    /** Returns a setting of some program, from any of this element's {@code <extra>} techniques. */
    Element extra(String setting) {
        for (Element extra : children("extra")) {
            for (Element technique : extra.children("technique")) {
                if (technique.child(setting).exists()) {
                    return technique.child(setting);
                }
            }
        }
        return ABSENT;
    }

    String text() {
        return file == null ? "" : XmlText.unescape(file.string(from, to)).strip();
    }

    List<String> words() {
        String text = text();
        return text.isEmpty() ? List.of() : List.of(SPACES.split(text, -1));
    }

    double[] doubles() throws IOException {
        return file == null ? new double[0] : numbers(file).doubles();
    }

    float[] floats() throws IOException {
        return file == null ? new float[0] : numbers(file).floats();
    }

    int[] ints() throws IOException {
        return file == null ? new int[0] : numbers(file).ints();
    }

    /** Returns the content if it is a finite number, or else the fallback. */
    double value(double fallback) throws IOException {
        double[] values = doubles();
        return values.length > 0 && Double.isFinite(values[0]) ? values[0] : fallback;
    }

    private NumberList numbers(TextBytes text) throws IOException {
        NumberList numbers = new NumberList(text, from, to, false);
        text.source().options().limits().checkElements(text.source().name(), numbers.size(), "values");
        return numbers;
    }

    /** Returns the place in the file, for messages. */
    int offset() {
        return from;
    }
}

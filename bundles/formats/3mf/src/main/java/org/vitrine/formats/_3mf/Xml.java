package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Numbers;

/** Walks the elements of an XML part, and reads their attributes as typed values. Prefixes of names do not count. */
final class Xml {
    private final SceneSource source;
    private final Tags tags;
    private final Deque<String> open = new ArrayDeque<>();

    /** Whether the current element is empty, and so ends with the next step. */
    private boolean ending;

    Xml(SceneSource source) throws IOException {
        this.source = source;
        tags = new Tags(source);
    }

    /** Returns how deep the current element lies; the root's is 1. */
    int depth() {
        return open.size();
    }

    /** Goes to the next child of the element at a depth, and tells whether there is one. */
    boolean nextChild(int parentDepth) throws IOException {
        while (depth() >= parentDepth) {
            Tags.Kind kind = ending ? Tags.Kind.END : tags.next();
            ending = kind == Tags.Kind.EMPTY;
            if (kind == Tags.Kind.END_OF_FILE) {
                throw tags.damaged(open.isEmpty() ? "it has no element" : "<" + open.element() + "> does not end");
            } else if (kind != Tags.Kind.END) {
                open.push(tags.name());
                source.options().limits().checkNesting(source.name(), depth());
                if (depth() == parentDepth + 1) {
                    return true;
                }
            } else if (!tags.name().equals(open.poll())) {
                throw tags.damaged("</" + tags.name() + "> ends another element");
            }
        }
        return false;
    }

    String name() {
        return tags.name();
    }

    int attributeCount() {
        return tags.attributeCount();
    }

    /** Returns the namespace that this element gives a prefix, or else the prefix. */
    String namespaceOf(String prefix) {
        String namespace = text("xmlns:" + prefix);
        return namespace.isEmpty() ? prefix : namespace;
    }

    /** Returns an attribute's value, or an empty one. */
    String text(String attribute) {
        int found = tags.find(attribute);
        return found < 0 ? "" : tags.text(found);
    }

    double number(String attribute) throws IOException {
        double plain = plainNumber(attribute);
        return Double.isNaN(plain) ? parse(attribute, text(attribute)) : plain;
    }

    private double plainNumber(String attribute) {
        int found = tags.find(attribute);
        return found < 0 ? Double.NaN : tags.plainNumber(found);
    }

    double[] numbers(String attribute) throws IOException {
        String text = text(attribute).strip();
        String[] words = text.isEmpty() ? new String[0] : text.split("\\s+", -1);
        double[] numbers = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = parse(attribute, words[i]);
        }
        return numbers;
    }

    int index(String attribute) throws IOException {
        double plain = plainNumber(attribute);
        if (plain >= 0 && plain == (int) plain) {
            return (int) plain;
        }
        String text = text(attribute);
        try {
            int index = Integer.parseInt(text.strip());
            if (index >= 0) {
                return index;
            }
        } catch (NumberFormatException e) {
            throw wrong(attribute, text, "a whole number");
        }
        throw wrong(attribute, text, "0 or more");
    }

    int index(String attribute, int fallback) throws IOException {
        return text(attribute).isEmpty() ? fallback : index(attribute);
    }

    IOException error(String problem) {
        return tags.error(problem);
    }

    IOException wrong(String attribute, String text, String expected) {
        return error("'" + attribute + "' of <" + name() + "> should be " + expected + ", not '"
                + text.substring(0, Math.min(40, text.length())) + "'");
    }

    private double parse(String attribute, String text) throws IOException {
        try {
            return Numbers.parse(text.strip());
        } catch (NumberFormatException e) {
            throw wrong(attribute, text, "a number");
        }
    }
}

package org.vitrine.operations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes one JSON object on one line, in ASCII whatever the terminal's encoding. */
public final class JsonObject {
    private final Map<String, String> members = new LinkedHashMap<>();

    /** Adds or replaces a member: a number, a truth value, another object, a list of such, or anything else as a string. NaN is null. */
    public JsonObject put(String name, Object value) {
        members.put(name, quoted(name) + ':' + json(value));
        return this;
    }

    private static String json(Object value) {
        if (value instanceof List<?> list) {
            StringJoiner elements = new StringJoiner(",", "[", "]");
            for (Object element : list) {
                elements.add(json(element));
            }
            return elements.toString();
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        }
        return value instanceof JsonObject || value instanceof Boolean
                ? value.toString()
                : quoted(Caller.current().asTyped(value.toString()));
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                json.append("\\u%04x".formatted((int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }

    @Override
    public String toString() {
        return "{" + String.join(",", members.values()) + "}";
    }
}

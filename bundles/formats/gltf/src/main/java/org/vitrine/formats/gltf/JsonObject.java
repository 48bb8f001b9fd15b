package org.vitrine.formats.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object being built. Values are strings, numbers, booleans, objects like this and lists of those. */
final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();
    private final Map<String, List<Object>> lists = new LinkedHashMap<>();

    JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    JsonObject named(String name) {
        return name.isEmpty() ? this : put("name", name);
    }

    /** Returns a member object, starting it if need be. */
    JsonObject object(String key) {
        return (JsonObject) members.computeIfAbsent(key, unused -> new JsonObject());
    }

    /** Appends to a member list, starting it if need be, and returns the item's index. */
    int append(String key, Object item) {
        List<Object> list = lists.computeIfAbsent(key, unused -> new ArrayList<>());
        members.put(key, list);
        list.add(item);
        return list.size() - 1;
    }

    static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw new IOException("glTF cannot hold the number " + number + ", which the scene has");
        } else {
            out.writeObject(value);
        }
    }
}

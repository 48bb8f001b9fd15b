package org.vitrine.formats.gltf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;

/** A JSON object with typed getters. A value of the wrong type throws {@link Fault}; {@code null} counts as absent. */
final class Json {
    static final Object NULL = new Object();
    static final Json EMPTY = new Json(new Object[0]);

    /** Keys and values in turn. A value is a Json, Object[], double[], String, Double, Boolean or NULL. */
    private final Object[] members;

    Json(Object[] members) {
        this.members = members;
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < members.length; i += 2) {
            keys.add((String) members[i]);
        }
        return keys;
    }

    boolean has(String key) {
        return find(key) != null;
    }

    /** Returns a member object, or an empty one. */
    Json object(String key) {
        return get(key, Json.class, "an object", EMPTY);
    }

    Optional<Json> extension(String name) {
        Json extensions = object("extensions");
        return extensions.has(name) ? Optional.of(extensions.object(name)) : Optional.empty();
    }

    List<Json> objects(String key) {
        return list(key, Json.class, "a list of objects");
    }

    List<String> strings(String key) {
        return list(key, String.class, "a list of strings");
    }

    /** Returns a member as text, whether it was written as a string or as a number. */
    String text(String key) {
        return Objects.toString(find(key), "");
    }

    String string(String key, String fallback) {
        return get(key, String.class, "a string", fallback);
    }

    /** Returns the name, and tolerates one that is no string, since nothing depends on it. */
    String name() {
        return find("name") instanceof String name ? Messages.printable(name) : "";
    }

    boolean flag(String key) {
        return get(key, Boolean.class, "true or false", false);
    }

    float number(String key, float fallback) {
        return has(key) ? (float) finite(key, get(key, Double.class, "a number", 0.0)) : fallback;
    }

    /** Returns a whole number that is not negative. */
    long size(String key, long fallback) {
        return has(key) ? whole(key, get(key, Double.class, "a number", 0.0), 1L << 53) : fallback;
    }

    int index(String key, int fallback) {
        return has(key) ? index(key) : fallback;
    }

    /** Returns a whole number that must be there and is not negative. */
    int index(String key) {
        if (!has(key)) {
            throw new Fault("'" + key + "' is missing");
        }
        return (int) whole(key, get(key, Double.class, "a number", 0.0), Integer.MAX_VALUE);
    }

    int[] indices(String key) {
        double[] numbers = numbers(key);
        int[] indices = new int[numbers.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (int) whole(key, numbers[i], Integer.MAX_VALUE);
        }
        return indices;
    }

    /** Returns a list of numbers of any length. */
    double[] numbers(String key) {
        if (find(key) instanceof Object[] list && list.length == 0) {
            return new double[0];
        }
        double[] numbers = get(key, double[].class, "a list of numbers", new double[0]);
        for (double number : numbers) {
            finite(key, number);
        }
        return numbers;
    }

    /** Returns a list of as many numbers as {@code fallback} has. */
    double[] vector(String key, double... fallback) {
        if (!has(key)) {
            return fallback;
        }
        double[] numbers = numbers(key);
        if (numbers.length != fallback.length) {
            throw new Fault("'" + key + "' has " + numbers.length + " numbers, but should have " + fallback.length);
        }
        return numbers;
    }

    private static double finite(String key, double number) {
        if (!Float.isFinite((float) number)) {
            // Exporters write the largest double for "no limit".
            if (Double.isFinite(number)) {
                return Math.copySign(Float.MAX_VALUE, number);
            }
            throw new Fault("'" + key + "' holds " + number);
        }
        return number;
    }

    private static long whole(String key, double number, long most) {
        if (!(number >= 0 && number <= (double) most) || number != Math.rint(number)) {
            throw new Fault("'" + key + "' holds " + number + ", which is no whole number from 0 to " + most);
        }
        return (long) number;
    }

    private <T> List<T> list(String key, Class<T> type, String expected) {
        Object[] values = get(key, Object[].class, expected, EMPTY.members);
        List<T> list = new ArrayList<>(values.length);
        for (Object value : values) {
            if (!type.isInstance(value)) {
                throw new Fault("'" + key + "' should be " + expected);
            }
            list.add(type.cast(value));
        }
        return list;
    }

    private <T> T get(String key, Class<T> type, String expected, T fallback) {
        Object value = find(key);
        if (value != null && !type.isInstance(value)) {
            throw new Fault("'" + key + "' should be " + expected);
        }
        return value == null ? fallback : type.cast(value);
    }

    private @Nullable Object find(String key) {
        for (int i = 0; i < members.length; i += 2) {
            if (key.equals(members[i])) {
                return NULL.equals(members[i + 1]) ? null : members[i + 1];
            }
        }
        return null;
    }
}

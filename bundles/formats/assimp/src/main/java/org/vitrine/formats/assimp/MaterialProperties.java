package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.assimp.Assimp;
import org.vitrine.formats.common.text.Encodings;

/** An Assimp material as it is stored: values under a key and, for textures, a type and an index. */
final class MaterialProperties {
    private record Key(String name, int textureType, int index) {}

    private record Value(int type, ByteBuffer bytes) {}

    private final Map<Key, Value> values = new HashMap<>();

    MaterialProperties(Wire wire) throws IOException {
        for (int left = wire.count(); left > 0; left--) {
            values.put(
                    new Key(wire.text(), wire.in().readInt(), wire.in().readInt()),
                    new Value(wire.in().readInt(), wire.block()));
        }
    }

    boolean has(String name) {
        return values.containsKey(new Key(name, 0, 0));
    }

    String text(String name, int textureType, int index) {
        Value value = values.get(new Key(name, textureType, index));
        // A string is its length, its bytes and a zero.
        return value == null
                        || value.type() != Assimp.aiPTI_String
                        || value.bytes().limit() < 5
                ? ""
                : Encodings.name(value.bytes().array(), 4, value.bytes().limit() - 5);
    }

    float number(String name, float fallback) {
        return numbers(name, 0, 0, fallback)[0];
    }

    /** Returns the fallback, overwritten with as many finite numbers as the property has. */
    float[] numbers(String name, int textureType, int index, float... fallback) {
        Value value = values.get(new Key(name, textureType, index));
        if (value == null) {
            return fallback;
        }
        ByteBuffer bytes = value.bytes();
        int size = value.type() == Assimp.aiPTI_Double ? 8 : bytes.limit() < 4 ? 1 : 4;
        // Untyped data is a flag or an enumeration if it is one word long, and a structure of floats otherwise.
        boolean whole =
                value.type() == Assimp.aiPTI_Integer || (value.type() == Assimp.aiPTI_Buffer && bytes.limit() == 4);
        for (int i = 0; i < Math.min(fallback.length, bytes.limit() / size); i++) {
            double number = size == 8
                    ? bytes.getDouble(8 * i)
                    : size == 1 ? bytes.get(i) : whole ? bytes.getInt(4 * i) : bytes.getFloat(4 * i);
            fallback[i] = Float.isFinite((float) number) ? (float) number : fallback[i];
        }
        return fallback;
    }
}

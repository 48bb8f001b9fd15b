package org.vitrine.formats.usd;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Decodes the values of a crate. Each is a word of flags, a type, and either the value itself or its offset. */
final class CrateValues {
    private static final long ARRAY = 1L << 63;
    private static final long INLINE = 1L << 62;
    private static final long PACKED = 1L << 61;
    private static final int SHORTEST_PACKED = 16;
    private static final List<String> SPECIFIERS = List.of("def", "over", "class");

    /** The types, in the order of their codes. Those of numbers have a scalar (byte, int, long, half, float or double) and a width. */
    private enum Type {
        INVALID,
        BOOL('b', 1),
        UCHAR('b', 1),
        INT('i', 1),
        UINT('i', 1),
        INT64('l', 1),
        UINT64('l', 1),
        HALF('h', 1),
        FLOAT('f', 1),
        DOUBLE('d', 1),
        STRING,
        TOKEN,
        ASSET,
        MATRIX2('d', 4),
        MATRIX3('d', 9),
        MATRIX4('d', 16),
        QUATD('d', 4),
        QUATF('f', 4),
        QUATH('h', 4),
        VEC2D('d', 2),
        VEC2F('f', 2),
        VEC2H('h', 2),
        VEC2I('i', 2),
        VEC3D('d', 3),
        VEC3F('f', 3),
        VEC3H('h', 3),
        VEC3I('i', 3),
        VEC4D('d', 4),
        VEC4F('f', 4),
        VEC4H('h', 4),
        VEC4I('i', 4),
        DICTIONARY,
        TOKEN_EDITS,
        STRING_EDITS,
        PATH_EDITS,
        REFERENCE_EDITS,
        INT_EDITS,
        INT64_EDITS,
        UINT_EDITS,
        UINT64_EDITS,
        PATHS,
        TOKENS,
        SPECIFIER,
        PERMISSION,
        VARIABILITY,
        VARIANT_SELECTIONS,
        TIME_SAMPLES,
        PAYLOAD,
        DOUBLES,
        LAYER_OFFSETS,
        STRINGS,
        BLOCK,
        VALUE,
        UNREGISTERED,
        UNREGISTERED_EDITS,
        PAYLOAD_EDITS,
        TIME_CODE,
        PATH_EXPRESSION,
        RELOCATES;

        final char scalar;
        final int width;

        Type() {
            this(' ', 0);
        }

        Type(char scalar, int width) {
            this.scalar = scalar;
            this.width = width;
        }
    }

    private static final List<Type> TYPES = List.of(Type.values());
    private final Crate crate;
    private final Map<Long, Object> decoded = new HashMap<>();

    CrateValues(Crate crate) {
        this.crate = crate;
    }

    /** Returns a value as {@link Spec} holds it. One of a type that no scene needs is blocked. */
    Object decode(long word) throws IOException {
        Object value = decoded.get(word);
        if (value == null) {
            Type type = typeOf(word);
            long payload = word << 16 >>> 16;
            value = (word & ARRAY) != 0
                    ? array(type, payload, (word & PACKED) != 0)
                    : (word & INLINE) != 0 ? inline(type, (int) payload) : stored(type, crate.at(payload));
            decoded.put(word, value);
        }
        return value;
    }

    private static Type typeOf(long word) {
        int code = (int) (word >>> 48) & 0xFF;
        return code < TYPES.size() ? TYPES.get(code) : Type.INVALID;
    }

    private Object inline(Type type, int bits) {
        ByteBuffer in = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(0, bits);
        return switch (type) {
            case STRING -> crate.string(bits);
            case TOKEN, ASSET -> crate.token(bits);
            case SPECIFIER -> SPECIFIERS.get(bits);
            case DOUBLE -> new double[] {in.getFloat()};
            case INT64, UINT64 -> new double[] {bits};
            case BOOL, UCHAR, INT, UINT, HALF, FLOAT, VEC2H -> numbers(type, in, 1);
            default -> {
                // Small whole numbers, a byte each: a vector, or the diagonal of a matrix.
                int stride = type.name().startsWith("MATRIX") ? (int) Math.sqrt(type.width) + 1 : 1;
                double[] values = new double[type.width];
                for (int i = 0; i < values.length; i += stride) {
                    values[i] = in.get();
                }
                yield type.width == 0 ? Spec.BLOCKED : values;
            }
        };
    }

    private Object stored(Type type, ByteBuffer in) throws IOException {
        return switch (type) {
            case TOKEN_EDITS, STRING_EDITS, PATH_EDITS, REFERENCE_EDITS, PAYLOAD_EDITS -> edits(type, in);
            case INT64_EDITS ->
                edits(type, in).byKind().entrySet().stream()
                        .filter(edit -> !edit.getKey().equals("delete"))
                        .flatMap(edit -> edit.getValue().stream())
                        .mapToDouble(Double.class::cast)
                        .toArray();
            case RELOCATES -> {
                Map<String, Object> moves = new LinkedHashMap<>();
                for (long left = in.getLong(); left > 0; left--) {
                    moves.put(crate.path(in.getInt()), item(Type.PATH_EDITS, in));
                }
                yield moves;
            }
            case TOKENS, STRINGS -> items(type, in, in.getLong());
            case DOUBLES -> numbers(Type.DOUBLE, in, crate.count(in.getLong(), in, false));
            case LAYER_OFFSETS -> numbers(Type.VEC2D, in, crate.count(in.getLong(), in, false));
            case PAYLOAD -> new Spec.Edits(Map.of("", List.of(item(type, in))));
            case TIME_SAMPLES -> samples(in);
            case VARIANT_SELECTIONS -> {
                Map<String, String> selections = new HashMap<>();
                for (long left = in.getLong(); left > 0; left--) {
                    selections.put(crate.string(in.getInt()), crate.string(in.getInt()));
                }
                yield selections;
            }
            default -> type.width == 0 ? Spec.BLOCKED : numbers(type, in, 1);
        };
    }

    private Object array(Type type, long offset, boolean packed) throws IOException {
        if (offset == 0) {
            return new double[0];
        }
        ByteBuffer in = crate.at(offset + (crate.version() < 5 ? 4 : 0));
        int count = crate.count(crate.version() < 7 ? in.getInt() : in.getLong(), in, packed);
        if (type.width == 0) {
            return type == Type.TOKEN || type == Type.STRING || type == Type.ASSET
                    ? items(type, in, count)
                    : Spec.BLOCKED;
        } else if (!packed || count < SHORTEST_PACKED) {
            return numbers(type, in, count);
        } else if (type.scalar == 'l') {
            return Packing.longs(in, count);
        } else if (type.scalar == 'i' || in.get() == 'i') {
            return Arrays.stream(Packing.integers(in, count)).asDoubleStream().toArray();
        }
        double[] table = numbers(type, in, crate.count(in.getInt(), in, false));
        return Arrays.stream(Packing.integers(in, count))
                .mapToDouble(index -> table[index])
                .toArray();
    }

    private static double[] numbers(Type type, ByteBuffer in, int count) {
        if ((long) count * type.width > in.remaining()) {
            throw new BufferUnderflowException();
        }
        boolean quaternion = type == Type.QUATD || type == Type.QUATF || type == Type.QUATH;
        double[] values = new double[count * type.width];
        for (int i = 0; i < values.length; i++) {
            values[quaternion ? (i & ~3) + (i + 1) % 4 : i] = switch (type.scalar) {
                case 'b' -> in.get() & 0xFF;
                case 'i' -> in.getInt();
                case 'l' -> (double) in.getLong();
                case 'h' -> half(in.getShort());
                case 'f' -> in.getFloat();
                default -> in.getDouble();
            };
        }
        return values;
    }

    private static double half(short bits) {
        return Math.copySign(Float.intBitsToFloat((bits & 0x7FFF) << 13) * 0x1p112f, bits);
    }

    private Spec.Edits edits(Type type, ByteBuffer in) throws IOException {
        int flags = in.get();
        Map<String, List<?>> byKind = new HashMap<>((flags & 1) != 0 ? Map.of("", List.of()) : Map.of());
        List<String> byBit = List.of("", "add", "delete", "reorder", "prepend", "append");
        for (String kind : List.of("", "add", "prepend", "append", "delete")) {
            if ((flags & (2 << byBit.indexOf(kind))) != 0) {
                byKind.put(kind, items(type, in, in.getLong()));
            }
        }
        return new Spec.Edits(byKind);
    }

    private List<Object> items(Type type, ByteBuffer in, long count) throws IOException {
        List<Object> items = new ArrayList<>();
        for (int left = crate.count(count, in, false); left > 0; left--) {
            items.add(item(type, in));
        }
        return items;
    }

    private Object item(Type type, ByteBuffer in) throws IOException {
        return switch (type) {
            case TOKEN, TOKENS, TOKEN_EDITS -> crate.token(in.getInt());
            case INT64_EDITS -> (double) in.getLong();
            case PATH_EDITS -> new Spec.Target("", crate.path(in.getInt()), 0, 1);
            case REFERENCE_EDITS, PAYLOAD_EDITS, PAYLOAD -> {
                boolean timed = type == Type.REFERENCE_EDITS || crate.version() >= 8;
                Spec.Target target = new Spec.Target(
                        crate.string(in.getInt()),
                        crate.path(in.getInt()),
                        timed ? in.getDouble() : 0,
                        timed ? in.getDouble() : 1);
                for (int custom = type == Type.REFERENCE_EDITS ? crate.count(in.getLong(), in, false) : 0;
                        custom > 0;
                        custom--) {
                    in.getInt();
                    jump(in).getLong();
                }
                yield target;
            }
            default -> crate.string(in.getInt());
        };
    }

    private static ByteBuffer jump(ByteBuffer in) {
        return in.position(Math.toIntExact(in.position() + in.getLong()));
    }

    private Spec.Samples samples(ByteBuffer in) throws IOException {
        NavigableMap<Double, Object> byTime = new TreeMap<>();
        if (sample(jump(in).getLong()) instanceof double[] times && jump(in).getLong() == times.length) {
            for (double time : times) {
                byTime.put(time, sample(in.getLong()));
            }
        }
        return new Spec.Samples(byTime);
    }

    private Object sample(long word) throws IOException {
        return typeOf(word) == Type.TIME_SAMPLES ? Spec.BLOCKED : decode(word);
    }
}

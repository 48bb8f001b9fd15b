package org.vitrine.formats.gltf;

import java.io.IOException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;

/** Typed views of buffer views. Data stays as the file has it, quantized or interleaved, unless it is sparse. */
final class Accessors {
    /** A view larger than this is read an accessor at a time, since one buffer cannot pass 2 GB. */
    private static final long LARGEST_SHARED_VIEW = 1 << 30;

    /** How many elements an accessor with no data may claim, beyond one for each byte of the file. */
    private static final int FREE_ZEROS = 1 << 20;

    private final SceneSource source;
    private final Buffers buffers;
    private final Table<Attribute> attributes;
    private int largestCount;

    Accessors(SceneSource source, Json root, Buffers buffers) {
        this.source = source;
        this.buffers = buffers;
        this.attributes = new Table<>(root, "accessors", (accessor, index) -> convert(accessor));
    }

    Json json(int index) {
        return attributes.json(index);
    }

    /** Returns an accessor that has one of the given numbers of components. A 4x4 matrix reads as four columns. */
    Attribute get(int index, int fewestComponents, int mostComponents) throws IOException {
        Attribute attribute = attributes.get(index);
        if (attribute.components() < fewestComponents || attribute.components() > mostComponents) {
            throw new Fault("accessors[" + index + "] has the wrong type for its use: "
                    + json(index).string("type", ""));
        }
        return attribute;
    }

    /** Returns a copy of all the values, which must be finite. */
    float[] floats(int index, int components) throws IOException {
        Attribute attribute = get(index, components, components);
        buffers.account(4L * components * attribute.count());
        float[] values = attribute.read(0, attribute.count(), new float[components * attribute.count()]);
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new Fault("accessors[" + index + "] holds " + value);
            }
        }
        return values;
    }

    Attribute indices(int index) throws IOException {
        Attribute stored = get(index, 1, 1);
        boolean unsigned = stored.type().name().startsWith("UNSIGNED");
        return unsigned && stored.isPacked()
                ? stored
                : Attribute.indices(stored.read(0, stored.count(), new int[stored.count()]));
    }

    private Attribute convert(Json accessor) throws IOException {
        String shape = accessor.string("type", "");
        int components = switch (shape) {
            case "SCALAR" -> 1;
            case "VEC2" -> 2;
            case "VEC3" -> 3;
            case "VEC4", "MAT4" -> 4;
            default -> throw new Fault("the type '" + shape + "' is of no use here");
        };
        long claimed = (long) accessor.index("count") * (shape.equals("MAT4") ? 4 : 1);
        source.options().limits().checkElements(source.name(), claimed, "elements in an accessor");
        int count = (int) claimed;
        boolean normalized = accessor.flag("normalized");
        Attribute base = null;
        if (accessor.has("bufferView")) {
            base = view(accessor, type(accessor), components, count, normalized);
            largestCount = Math.max(largestCount, count);
            if (!accessor.has("sparse")) {
                return base;
            }
        } else if (count > Math.max(largestCount, source.size() + FREE_ZEROS)) {
            throw new Fault("it claims " + count + " elements, but has no data");
        }
        buffers.account(4L * components * count);
        float[] values = new float[Math.multiplyExact(components, count)];
        if (base != null) {
            base.read(0, count, values);
        }
        if (accessor.has("sparse")) {
            patch(values, accessor, components, normalized);
        }
        return Attribute.of(components, values);
    }

    private void patch(float[] values, Json accessor, int components, boolean normalized) throws IOException {
        Json sparse = accessor.object("sparse");
        int count = sparse.index("count");
        Attribute places = view(sparse.object("indices"), type(sparse.object("indices")), 1, count, false);
        Attribute patches = view(sparse.object("values"), type(accessor), components, count, normalized);
        for (int i = 0; i < count; i++) {
            int place = places.getInt(i, 0);
            if (place < 0 || place >= values.length / components) {
                throw new Fault(
                        "its sparse part changes element " + place + ", but it has only " + values.length / components);
            }
            for (int component = 0; component < components; component++) {
                values[place * components + component] = patches.get(i, component);
            }
        }
    }

    private Attribute view(Json range, ComponentType type, int components, int count, boolean normalized)
            throws IOException {
        int view = range.index("bufferView");
        int size = components * type.bytes();
        int stride = buffers.stride(view) == 0 ? size : buffers.stride(view);
        long offset = range.size("byteOffset", 0);
        Span whole = buffers.span(view);
        Span used = whole.slice(offset, count == 0 ? 0 : (count - 1L) * stride + size);
        boolean shared = whole.length() <= LARGEST_SHARED_VIEW;
        DataBuffer data = shared ? buffers.data(view) : DataBuffer.wrap(buffers.read(used));
        Attribute attribute = Attribute.of(data, type, components, count).at(shared ? offset : 0, stride);
        return normalized && type != ComponentType.FLOAT ? attribute.normalized() : attribute;
    }

    private static ComponentType type(Json accessor) {
        int code = accessor.index("componentType");
        return switch (code) {
            case 5120 -> ComponentType.BYTE;
            case 5121 -> ComponentType.UNSIGNED_BYTE;
            case 5122 -> ComponentType.SHORT;
            case 5123 -> ComponentType.UNSIGNED_SHORT;
            case 5124 -> ComponentType.INT;
            case 5125 -> ComponentType.UNSIGNED_INT;
            case 5126 -> ComponentType.FLOAT;
            default -> throw new Fault("the component type " + code + " is not known");
        };
    }
}

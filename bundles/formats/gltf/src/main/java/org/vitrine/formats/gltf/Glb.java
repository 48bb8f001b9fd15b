package org.vitrine.formats.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.formats.common.export.BinaryOutput;

/** A GLB being built. Its binary data is only described until the end, and then streams from the scene's own buffers. */
final class Glb {
    static final int VERTICES = 34962;
    static final int INDICES = 34963;
    static final int OTHER = 0;

    /** Gives the values of an accessor. */
    interface Values {
        double get(int element, int component);
    }

    private interface Payload {
        void writeTo(BinaryOutput out) throws IOException;
    }

    final JsonObject root =
            new JsonObject().put("asset", new JsonObject().put("version", "2.0").put("generator", "Vitrine"));

    private final Set<String> extensions = new HashSet<>();
    private final List<Payload> payloads = new ArrayList<>();
    private long length;

    /** Returns an extension's object within {@code owner}, and declares the extension. */
    JsonObject extension(JsonObject owner, String name) {
        if (extensions.add(name)) {
            root.append("extensionsUsed", name);
        }
        return owner.object("extensions").object(name);
    }

    int view(byte[] bytes) {
        return view(bytes.length, OTHER, out -> out.write(bytes));
    }

    /**
     * Adds an accessor with a view of its own, and with the bounds that glTF asks of positions and times.
     *
     * @param type floats, or unsigned shorts or ints
     * @param width 1 to 4, or 16 for matrices
     */
    int accessor(ComponentType type, int width, int count, int use, boolean bounded, Values values) {
        int view = view((long) type.bytes() * width * count, use, out -> {
            for (int element = 0; element < count; element++) {
                ByteBuffer bytes = out.next();
                for (int component = 0; component < width; component++) {
                    double value = finite(values.get(element, component));
                    switch (type) {
                        case UNSIGNED_SHORT -> bytes.putShort((short) (int) value);
                        case UNSIGNED_INT -> bytes.putInt((int) value);
                        default -> bytes.putFloat((float) value);
                    }
                }
            }
        });
        JsonObject accessor = new JsonObject()
                .put("bufferView", view)
                .put(
                        "componentType",
                        type == ComponentType.FLOAT ? 5126 : type == ComponentType.UNSIGNED_INT ? 5125 : 5123)
                .put("count", count)
                .put("type", width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width);
        for (int component = 0; bounded && component < width; component++) {
            int column = component;
            var range = IntStream.range(0, count)
                    .mapToDouble(element -> finite(values.get(element, column)))
                    .summaryStatistics();
            accessor.append("min", range.getMin());
            accessor.append("max", range.getMax());
        }
        return root.append("accessors", accessor);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private int view(long size, int use, Payload payload) {
        JsonObject view =
                new JsonObject().put("buffer", 0).put("byteOffset", length).put("byteLength", size);
        int padding = (int) (-size & 3);
        payloads.add(payload);
        payloads.add(out -> out.next().put(new byte[padding]));
        length += size + padding;
        return root.append("bufferViews", use == OTHER ? view : view.put("target", use));
    }

    void writeTo(OutputStream stream) throws IOException {
        if (length > 0) {
            root.append("buffers", new JsonObject().put("byteLength", length));
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonFactory.builder()
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .build()
                .createGenerator(text)) {
            JsonObject.write(root, json);
        }
        text.write("   ".getBytes(StandardCharsets.US_ASCII), 0, -text.size() & 3);
        long total = 20L + text.size() + (length > 0 ? 8 + length : 0);
        if (total > 0xFFFFFFFFL) {
            throw new IOException("the scene needs " + total + " bytes, but GLB ends at 4 GB");
        }
        BinaryOutput out = new BinaryOutput(stream);
        out.next()
                .putInt(Container.MAGIC)
                .putInt(2)
                .putInt((int) total)
                .putInt(text.size())
                .putInt(Container.JSON_CHUNK);
        out.write(text.toByteArray());
        if (length > 0) {
            out.next().putInt((int) length).putInt(Container.BINARY_CHUNK);
        }
        for (Payload payload : payloads) {
            payload.writeTo(out);
        }
        out.flush();
    }
}

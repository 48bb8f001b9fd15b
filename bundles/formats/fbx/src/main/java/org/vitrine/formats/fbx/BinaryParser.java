package org.vitrine.formats.fbx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.WholeFile;

/** Reads the syntax tree of a binary file, in either byte order. Strings and arrays stay views of the file. */
final class BinaryParser {
    static final String MAGIC = "Kaydara FBX Binary";

    private static final int HEADER_BYTES = 27;
    private static final int FIRST_WITH_LONG_OFFSETS = 7500;
    /** No deflate stream unpacks to more than this many times its size. */
    private static final int DEFLATE_RATIO = 1032;

    private static final int WORTH_THREADS_BYTES = 1 << 16;
    private static final Set<String> MESH_ARRAYS = Set.of(
            "Vertices", "PolygonVertexIndex", "Normals", "NormalsIndex", "UV", "UVIndex", "Colors", "ColorIndex");

    private final SceneSource source;
    private final byte[] file;
    private final ByteBuffer in;
    private final int version;
    private final List<Element> meshArrays = new ArrayList<>();
    private long meshBytes;
    private long unpackedBytes;

    BinaryParser(SceneSource source) throws IOException {
        this.source = source;
        source.require(0, HEADER_BYTES);
        file = WholeFile.read(source, 0);
        in = ByteBuffer.wrap(file);
        in.order(in.get(22) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        version = in.getInt(23);
        in.position(HEADER_BYTES);
    }

    int version() {
        return version;
    }

    /** Returns an element that holds the top-level ones. The arrays of meshes are inflated now, on all cores. */
    Element parse() throws IOException {
        List<Element> top = new ArrayList<>();
        for (Element element; (element = next(1)) != null; ) {
            top.add(element);
        }
        if (meshBytes >= WORTH_THREADS_BYTES) {
            meshArrays.sort(Comparator.comparingInt(element -> -((PackedArray) element.array()).storedBytes()));
            Parallel.forEach(meshArrays.size(), i -> {
                Element element = meshArrays.get(i);
                ((PackedArray) element.array()).unpackAhead(element.name());
            });
        }
        return new Element("", 0, List.of(), top);
    }

    /** Returns the next element, or null at the empty one that ends a list. */
    private @Nullable Element next(int depth) throws IOException {
        source.options().limits().checkNesting(source.name(), depth);
        int start = in.position();
        long end = length();
        long valueCount = length();
        long valueBytes = length();
        int nameBytes = need(1).get() & 0xFF;
        if (end == 0) {
            return null;
        }
        source.require(0, end);
        if (valueBytes < 0
                || valueCount < 0
                || valueCount > valueBytes
                || valueBytes > end - in.position() - nameBytes) {
            throw error(start, "an element's values do not fit within it");
        }
        String name = new String(file, skip(nameBytes).position(), nameBytes, StandardCharsets.ISO_8859_1);
        int valuesEnd = (int) (in.position() + valueBytes);
        List<Object> values = values(name, (int) valueCount);
        if (in.position() > valuesEnd) {
            throw error(start, "the values of '" + name + "' are longer than it says");
        }
        in.position(valuesEnd);
        List<Element> children = valuesEnd < end ? new ArrayList<>() : List.of();
        for (Element child; in.position() < end && (child = next(depth + 1)) != null; ) {
            children.add(child);
        }
        if (in.position() > end) {
            throw error(start, "the children of '" + name + "' run past its end");
        }
        in.position((int) end);
        Element element = new Element(name, start, values, children);
        if (element.array() instanceof PackedArray array && MESH_ARRAYS.contains(name)) {
            meshArrays.add(element);
            meshBytes += array.storedBytes();
        }
        return element;
    }

    private List<Object> values(String name, int count) throws IOException {
        if (count > 0 && "DFILYC".indexOf(need(1).get(in.position())) >= 0 && Element.ARRAYS.contains(name)) {
            source.options().limits().checkElements(source.name(), count, "values");
            double[] numbers = new double[count];
            for (int i = 0; i < count; i++) {
                numbers[i] = value() instanceof Number number ? number.doubleValue() : 0;
            }
            return List.of(NumberArray.of(numbers));
        }
        List<Object> values = new ArrayList<>(Math.min(count, 8));
        for (int i = 0; i < count; i++) {
            values.add(value());
        }
        return values;
    }

    private Object value() throws IOException {
        char type = (char) (need(1).get() & 0xFF);
        return switch (type) {
            case 'C', 'B', 'Z' -> Long.valueOf(need(1).get());
            case 'Y' -> Long.valueOf(need(2).getShort());
            case 'I' -> Long.valueOf(need(4).getInt());
            case 'L' -> Long.valueOf(need(8).getLong());
            case 'F' -> Double.valueOf(need(4).getFloat());
            case 'D' -> Double.valueOf(need(8).getDouble());
            case 'S', 'R' -> skip(unsigned());
            case 'b', 'c', 'i', 'l', 'f', 'd' -> array(type);
            default -> throw error(in.position() - 1, "expected the type of a value, but found the byte " + (int) type);
        };
    }

    private PackedArray array(char type) throws IOException {
        int start = in.position();
        long count = unsigned();
        long encoding = unsigned();
        ByteBuffer stored = skip(unsigned());
        long bytes = count * PackedArray.bytesOf(type);
        if (encoding > 1) {
            throw error(start, "an array has the unknown encoding " + encoding);
        } else if (bytes > (long) stored.remaining() * (encoding == 0 ? 1 : DEFLATE_RATIO)) {
            throw error(start, "an array claims " + count + " values, but has only " + stored.remaining() + " bytes");
        }
        unpackedBytes += bytes;
        source.options().limits().checkElements(source.name(), count, "values");
        source.options().limits().checkUnpacked(source.name(), unpackedBytes);
        return new PackedArray(source, stored, type, (int) count, encoding == 1);
    }

    private long length() throws IOException {
        return version >= FIRST_WITH_LONG_OFFSETS ? need(8).getLong() : unsigned();
    }

    private long unsigned() throws IOException {
        return Integer.toUnsignedLong(need(4).getInt());
    }

    /** Steps over bytes, and returns a buffer of the whole file whose remainder they are. */
    private ByteBuffer skip(long length) throws IOException {
        int from = need(length).position();
        in.position(from + (int) length);
        return ByteBuffer.wrap(file, from, (int) length).order(in.order());
    }

    private ByteBuffer need(long length) throws IOException {
        if (length > in.remaining()) {
            source.require(in.position(), length);
        }
        return in;
    }

    private IOException error(int offset, String problem) {
        return MalformedSceneException.atOffset(source.name(), offset, problem);
    }
}

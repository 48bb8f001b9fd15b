package org.vitrine.formats.ply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.ply.Element;
import org.vitrine.formats.common.ply.PlyHeader;

/** Reads the rows of a binary file through one small window. */
final class BinaryRows extends Row {
    private static final int WINDOW_BYTES = 256 * 1024;
    private static final int TRIANGLE_BYTES = 13;

    private final SceneSource source;
    private final ByteBuffer window;
    private final byte[] bytes;
    private final boolean bigEndian;
    private final int[] corners;
    private long windowOffset;
    private int at;

    BinaryRows(SceneSource source, long offset, ByteOrder order) {
        this.source = source;
        this.window = ByteBuffer.allocate((int) Math.min(WINDOW_BYTES, source.size()))
                .order(order)
                .limit(0);
        this.bytes = window.array();
        this.bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
        this.corners = new int[bytes.length / TRIANGLE_BYTES * 3];
        this.windowOffset = offset;
    }

    void read(PlyHeader header, PlyMesh mesh) throws IOException {
        for (Element element : header.elements) {
            start(element);
            Handler handler = mesh.handlerFor(element);
            Element.Property[] columns = element.properties().toArray(new Element.Property[0]);
            boolean bareFaces = mesh.isBareFaces(element)
                    && columns[0].lengthType() == NumberType.UINT8
                    && (columns[0].type() == NumberType.INT32 || columns[0].type() == NumberType.UINT32);
            NumberType[] types = Stream.of(columns).map(Element.Property::type).toArray(NumberType[]::new);
            int rowBytes = Stream.of(columns).anyMatch(Element.Property::isList)
                    ? Integer.MAX_VALUE
                    : Stream.of(types).mapToInt(NumberType::bytes).sum();
            for (long left = element.count(); left > 0; left--) {
                if (bareFaces) {
                    left -= copyTriangles(left - 1, mesh.triangles(), mesh.vertexCount());
                }
                if (rowBytes <= window.limit() - at) {
                    readScalars(types);
                } else {
                    readRow(columns);
                }
                handler.accept(this);
            }
        }
        long spare = source.size() - windowOffset - at;
        if (spare > 2) {
            source.warn(spare + " bytes after the last element are ignored");
        }
    }

    /** Copies sound triangles straight from the window, up to the first row that needs more care. */
    private int copyTriangles(long most, IntArray triangles, int vertexCount) {
        int count = (int) Math.min(most, (window.limit() - at) / TRIANGLE_BYTES);
        int done = 0;
        for (; done < count && bytes[at] == 3; done++, at += TRIANGLE_BYTES) {
            int a = word(at + 1);
            int b = word(at + 5);
            int c = word(at + 9);
            if ((a | b | c) < 0 || a >= vertexCount || b >= vertexCount || c >= vertexCount) {
                break;
            }
            corners[3 * done] = a;
            corners[3 * done + 1] = b;
            corners[3 * done + 2] = c;
        }
        triangles.addAll(corners, 0, 3 * done);
        return done;
    }

    /** Quicker than {@code ByteBuffer.getInt} until the optimising compiler has run. */
    private int word(int from) {
        byte[] in = bytes;
        int little = (in[from] & 255) | (in[from + 1] & 255) << 8 | (in[from + 2] & 255) << 16 | in[from + 3] << 24;
        return bigEndian ? Integer.reverseBytes(little) : little;
    }

    private void readRow(Element.Property[] columns) throws IOException {
        int itemCount = 0;
        for (int column = 0; column < columns.length; column++) {
            NumberType type = columns[column].type();
            NumberType lengthType = columns[column].lengthType();
            values[column] = next(lengthType == null ? type : lengthType);
            if (lengthType != null) {
                int length = checkedLength(column);
                source.require(windowOffset + at, (long) length * type.bytes());
                listStarts[column] = itemCount;
                reserveItems(itemCount + length);
                for (int i = 0; i < length; i++) {
                    items[itemCount++] = next(type);
                }
            }
        }
    }

    /** Reads a row with no list that lies whole in the window, as nearly every vertex does. */
    private void readScalars(NumberType[] types) {
        double[] row = values;
        int p = at;
        for (int column = 0; column < types.length; column++) {
            NumberType type = types[column];
            if (type == NumberType.FLOAT32) {
                row[column] = Float.intBitsToFloat(word(p));
                p += 4;
            } else if (type == NumberType.UINT8) {
                row[column] = bytes[p++] & 255;
            } else {
                row[column] = type.read(window, p);
                p += type.bytes();
            }
        }
        at = p;
    }

    private double next(NumberType type) throws IOException {
        if (at + type.bytes() > window.limit()) {
            refill(type.bytes());
        }
        double value = type == NumberType.FLOAT32 ? Float.intBitsToFloat(word(at)) : type.read(window, at);
        at += type.bytes();
        return value;
    }

    private void refill(int needed) throws IOException {
        windowOffset += at;
        at = 0;
        source.require(windowOffset, needed);
        source.read(windowOffset, window.clear().limit((int)
                Math.min(window.capacity(), source.size() - windowOffset)));
        source.progress((double) windowOffset / source.size());
    }

    @Override
    IOException error(String problem) {
        return MalformedSceneException.atOffset(source.name(), windowOffset + at, problem);
    }
}

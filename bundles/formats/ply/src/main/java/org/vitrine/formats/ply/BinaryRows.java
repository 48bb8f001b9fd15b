package org.vitrine.formats.ply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Reads the rows of a binary file through one small window. */
final class BinaryRows extends Row {
    private static final int WINDOW_BYTES = 256 * 1024;
    private static final int TRIANGLE_BYTES = 13;

    private final SceneSource source;
    private final ByteBuffer window;
    private long windowOffset;
    private int at;

    BinaryRows(SceneSource source, long offset, ByteOrder order) {
        this.source = source;
        this.window = ByteBuffer.allocate((int) Math.min(WINDOW_BYTES, source.size()))
                .order(order)
                .limit(0);
        this.windowOffset = offset;
    }

    void read(PlyHeader header, PlyMesh mesh) throws IOException {
        for (Element element : header.elements) {
            start(element);
            Handler handler = mesh.handlerFor(element);
            Element.Property[] columns = element.properties().toArray(new Element.Property[0]);
            boolean bareFaces = mesh.isBareFaces(element)
                    && columns[0].lengthType() == Scalar.UINT8
                    && (columns[0].type() == Scalar.INT32 || columns[0].type() == Scalar.UINT32);
            for (long left = element.count(); left > 0; left--) {
                if (bareFaces) {
                    left -= copyTriangles(left - 1, mesh.triangles(), mesh.vertexCount());
                }
                readRow(columns);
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
        ByteBuffer in = window;
        int count = (int) Math.min(most, (in.limit() - at) / TRIANGLE_BYTES);
        for (int i = 0; i < count; i++, at += TRIANGLE_BYTES) {
            int a = in.getInt(at + 1);
            int b = in.getInt(at + 5);
            int c = in.getInt(at + 9);
            if (in.get(at) != 3 || (a | b | c) < 0 || Math.max(a, Math.max(b, c)) >= vertexCount) {
                return i;
            }
            triangles.add(a, b, c);
        }
        return count;
    }

    private void readRow(Element.Property[] columns) throws IOException {
        int itemCount = 0;
        for (int column = 0; column < columns.length; column++) {
            Scalar type = columns[column].type();
            Scalar lengthType = columns[column].lengthType();
            values[column] = next(lengthType == null ? type : lengthType);
            if (lengthType != null) {
                int length = checkedLength(column);
                source.require(windowOffset + at, (long) length * type.bytes);
                listStarts[column] = itemCount;
                reserveItems(itemCount + length);
                for (int i = 0; i < length; i++) {
                    items[itemCount++] = next(type);
                }
            }
        }
    }

    private double next(Scalar type) throws IOException {
        if (at + type.bytes > window.limit()) {
            refill(type.bytes);
        }
        double value = type.read(window, at);
        at += type.bytes;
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

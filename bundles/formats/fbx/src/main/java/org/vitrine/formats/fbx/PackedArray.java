package org.vitrine.formats.fbx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** An array of a binary file. It is inflated through a small window, so doubles that become floats are never held. */
final class PackedArray implements NumberArray {
    private static final int WINDOW_BYTES = 1 << 16;

    /** Takes the next whole elements of the array, of which {@code done} came before. */
    private interface Sink {
        void accept(ByteBuffer elements, int done, int length);
    }

    private final SceneSource source;
    private final ByteBuffer stored;
    private final char type;
    private final int count;
    private final boolean deflated;
    private @Nullable Object unpacked;

    /** Takes the stored bytes as the remainder of a buffer over the whole file, in the file's byte order. */
    PackedArray(SceneSource source, ByteBuffer stored, char type, int count, boolean deflated) {
        this.source = source;
        this.stored = stored;
        this.type = type;
        this.count = count;
        this.deflated = deflated;
    }

    static int bytesOf(char type) {
        return type == 'd' || type == 'l' ? 8 : type == 'f' || type == 'i' ? 4 : 1;
    }

    int storedBytes() {
        return stored.remaining();
    }

    /** Unpacks the array for the next call, to the type that a mesh wants from an element of that name. */
    void unpackAhead(String name) throws IOException {
        unpacked = type == 'i' ? ints() : name.equals("Vertices") ? doubles() : floats();
    }

    private @Nullable Object takeUnpacked() {
        Object taken = unpacked;
        unpacked = null;
        return taken;
    }

    @Override
    public double[] doubles() throws IOException {
        if (takeUnpacked() instanceof double[] ready) {
            return ready;
        }
        double[] values = new double[count];
        unpack((elements, done, length) -> {
            if (type == 'd') {
                elements.asDoubleBuffer().get(values, done, length);
            } else {
                for (int i = 0; i < length; i++) {
                    values[done + i] = next(elements);
                }
            }
        });
        return values;
    }

    private double next(ByteBuffer elements) {
        return switch (type) {
            case 'f' -> elements.getFloat();
            case 'l' -> (double) elements.getLong();
            case 'i' -> elements.getInt();
            default -> elements.get();
        };
    }

    @Override
    public float[] floats() throws IOException {
        if (takeUnpacked() instanceof float[] ready) {
            return ready;
        } else if (type != 'd' && type != 'f') {
            return NumberArray.super.floats();
        }
        float[] values = new float[count];
        double[] wide = new double[Math.min(count, WINDOW_BYTES / 8)];
        unpack((elements, done, length) -> {
            if (type == 'f') {
                elements.asFloatBuffer().get(values, done, length);
            } else {
                elements.asDoubleBuffer().get(wide, 0, length);
                for (int i = 0; i < length; i++) {
                    values[done + i] = (float) wide[i];
                }
            }
        });
        return values;
    }

    @Override
    public int[] ints() throws IOException {
        if (takeUnpacked() instanceof int[] ready) {
            return ready;
        } else if (type != 'i') {
            return NumberArray.super.ints();
        }
        int[] values = new int[count];
        unpack((elements, done, length) -> elements.asIntBuffer().get(values, done, length));
        return values;
    }

    private void unpack(Sink sink) throws IOException {
        int size = bytesOf(type);
        int step = WINDOW_BYTES / size;
        int start = stored.arrayOffset() + stored.position();
        byte[] window = deflated ? new byte[size * Math.min(count, step)] : stored.array();
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored.array(), start, stored.remaining());
            for (int done = 0, length; done < count; done += length) {
                length = Math.min(step, count - done);
                if (deflated) {
                    inflate(inflater, window, size * length);
                }
                int from = deflated ? 0 : start + size * done;
                sink.accept(ByteBuffer.wrap(window, from, size * length).order(stored.order()), done, length);
                source.progress(0);
            }
        } catch (DataFormatException e) {
            throw MalformedSceneException.atOffset(
                    source.name(), stored.position(), "a compressed array is damaged: " + e.getMessage());
        } finally {
            inflater.end();
        }
    }

    private void inflate(Inflater inflater, byte[] window, int length) throws DataFormatException {
        for (int filled = 0, more; filled < length; filled += more) {
            more = inflater.inflate(window, filled, length - filled);
            if (more == 0) {
                throw new DataFormatException("it ends before its " + count + " values do");
            }
        }
    }
}

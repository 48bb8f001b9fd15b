package org.vitrine.formats.volumes;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.data.Packed;

/** Reads the samples that follow a header of text, or lie in a file beside it. */
final class Voxels {
    private Voxels() {}

    /** Returns the one field of a volume. Of a series in time, it is the first. */
    static Field field(NumberList numbers, int count, int components) {
        return numbers.toField("value", Field.Domain.SAMPLE, count, components);
    }

    static Cursor beside(SceneSource source, String file) throws IOException {
        SceneSource data;
        try {
            data = source.sideFile(file);
        } catch (InterruptedIOException cancelled) {
            throw cancelled;
        } catch (IOException e) {
            throw new MalformedSceneException(source.name(), "its voxels cannot be read: " + e.getMessage());
        }
        return Cursor.of(data);
    }

    /** Skips so many bytes or, for -1, all but the samples at the end. */
    static NumberList raw(Cursor in, long skip, NumberType type, long count, ByteOrder order) throws IOException {
        in.take(skip < 0 ? Math.max(0, in.remaining() - count * type.bytes()) : skip);
        return in.binary(type, count, order);
    }

    static NumberList inflated(SceneSource source, Cursor in, long skip, NumberType type, long count, ByteOrder order)
            throws IOException {
        ByteBuffer bytes = Packed.inflate(source, in.take(in.remaining()), Math.max(0, skip) + count * type.bytes());
        return raw(new Cursor(source.name(), bytes), skip, type, count, order);
    }

    static void warnOfLaterVolumes(SceneSource source, double volumes) {
        if (volumes > 1) {
            source.warn("the file holds " + (long) volumes + " volumes; this is the first");
        }
    }
}

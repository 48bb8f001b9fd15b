package org.vitrine.formats.splats;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Packed;
import org.vitrine.formats.common.data.Splats;

/** Niantic's SPZ. The loader has already taken off the gzip of versions 1 to 3. */
@Component
@PluginName("spz")
@FileSuffixes("spz")
@ServiceDescription("SPZ Gaussian splats")
public final class SpzFormat implements SceneFormat {
    private static final int MAGIC = 0x5053474E;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 4 && source.head().getInt(0) == MAGIC;
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        ByteBuffer header = source.read(0, 16);
        int version = header.getInt(4);
        int count = header.getInt(8);
        int degree = header.get(12);
        if (header.getInt(0) != MAGIC || version < 2 || version > 4 || count < 0 || degree < 0 || degree > 4) {
            throw new MalformedSceneException(source.name(), "expected the header of SPZ 2, 3 or 4");
        }
        source.options().limits().checkElements(source.name(), count, "splats");
        int coefficients = (degree + 1) * (degree + 1) - 1;
        List<ByteBuffer> streams = streams(source, version, count, 9, 1, 3, 3, version == 2 ? 3 : 4, 3 * coefficients);
        float unit = Math.scalb(1f, -(header.get(13) & 31));
        Splats splats = new Splats(source, count, coefficients);
        for (int i = 0; i < count; i++) {
            splats.position
                    .set(fixed(streams.get(0)), fixed(streams.get(0)), fixed(streams.get(0)))
                    .mul(unit);
            splats.setColor(
                    shade(streams.get(2)), shade(streams.get(2)), shade(streams.get(2)), next(streams.get(1)) / 255);
            splats.setLogScale(
                    next(streams.get(3)) / 16 - 10, next(streams.get(3)) / 16 - 10, next(streams.get(3)) / 16 - 10);
            float[] q = rotation(streams.get(4), version);
            splats.rotation.set(q[0], q[1], q[2], q[3]);
            for (int h = 0; h < splats.harmonics.length; h++) {
                splats.harmonics[h] = (float) (next(streams.get(5)) / 128 - 1);
            }
            splats.add();
        }
        return splats.toScene();
    }

    /** Returns a stream for each attribute, given the bytes that each has for one splat. */
    private static List<ByteBuffer> streams(SceneSource source, int version, long count, int... widths)
            throws IOException {
        List<ByteBuffer> streams = new ArrayList<>();
        long table = version < 4 ? 0 : Integer.toUnsignedLong(source.read(16, 4).getInt());
        long at = version < 4 ? 16 : table + 16L * (source.head().get(15) & 255);
        for (int i = 0; i < widths.length && widths[i] > 0; i++) {
            long length = version < 4
                    ? count * widths[i]
                    : source.read(table + 16L * i, 8).getLong();
            ByteBuffer stored = source.read(at, length);
            streams.add(version < 4 ? stored : Packed.unpack(source, stored, count * widths[i], ZstdInputStream::new));
            at += length;
        }
        return streams;
    }

    private static float[] rotation(ByteBuffer in, int version) {
        if (version == 2) {
            return Splats.smallestThree(3, next(in) / 127.5 - 1, next(in) / 127.5 - 1, next(in) / 127.5 - 1);
        }
        int bits = in.getInt();
        return Splats.smallestThree(bits >>> 30, signed(bits >> 20), signed(bits >> 10), signed(bits));
    }

    private static double signed(int bits) {
        return ((bits & 512) == 0 ? 1 : -1) * Math.sqrt(0.5) * (bits & 511) / 511;
    }

    private static float fixed(ByteBuffer in) {
        return (float) (in.getChar() | (in.get() << 16));
    }

    private static double shade(ByteBuffer in) {
        return (next(in) / 255 - 0.5) / 0.15;
    }

    private static double next(ByteBuffer in) {
        return in.get() & 255;
    }
}

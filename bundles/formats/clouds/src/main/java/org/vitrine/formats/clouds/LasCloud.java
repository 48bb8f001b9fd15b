package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.joml.Vector3dc;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cloud;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;

/** Collects the points of a LAS file in 19 bytes each, or 15 without colours, and 4 more for each extra value. */
final class LasCloud {
    static final String INTENSITY = "intensity";
    static final String CLASSIFICATION = "classification";
    private final SceneSource source;
    private final LasHeader header;
    private final Cloud cloud;
    private final ByteBuffer intensities;
    private final ByteBuffer classes;
    private final ByteBuffer colors;
    private final List<ExtraField> extras;
    private final ByteBuffer extraBytes;
    /** Every bit that any colour has had. Many files use only the low byte, and many leave all at zero. */
    private int colorBits;

    LasCloud(SceneSource source, LasHeader header) throws IOException {
        this.source = source;
        this.header = header;
        extras = ExtraField.of(source, header);
        extraBytes = ByteBuffer.allocate((header.extraBytes() + 3) / 4 * 4).order(ByteOrder.LITTLE_ENDIAN);
        source.options()
                .limits()
                .checkUnpacked(source.name(), header.compressed() ? header.count() * header.extraBytes() : 0);
        cloud = new Cloud(source);
        cloud.reserve(header.count(), false);
        colors = ByteBuffer.allocate(header.colorAt() > 0 ? Math.toIntExact(4 * header.count()) : 0)
                .order(ByteOrder.LITTLE_ENDIAN);
        intensities = ByteBuffer.allocate(Math.toIntExact(2 * header.count())).order(ByteOrder.LITTLE_ENDIAN);
        classes = ByteBuffer.allocate((int) header.count()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Takes points as {@link LasPoint#appendTo} leaves them. */
    void add(IntArray batch) throws IOException {
        int[] in = batch.array();
        Vector3dc scale = header.scale();
        Vector3dc offset = header.offset();
        int width = LasPoint.WIDTH + extraBytes.capacity() / 4;
        for (int at = 0; at < batch.size(); at += width) {
            if (cloud.add(
                    in[at] * scale.x() + offset.x(),
                    in[at + 1] * scale.y() + offset.y(),
                    in[at + 2] * scale.z() + offset.z())) {
                intensities.putShort((short) in[at + 3]);
                classes.put((byte) (header.isNewer() ? in[at + 4] : in[at + 4] & 31));
                if (header.colorAt() > 0) {
                    addColor(in[at + 5], in[at + 6], in[at + 7]);
                }
                if (!extras.isEmpty()) {
                    addExtras(in, at + LasPoint.WIDTH);
                }
            }
        }
        source.progress((double) cloud.count() / header.count());
    }

    private void addExtras(int[] in, int first) {
        for (int i = 0; i < extraBytes.capacity() / 4; i++) {
            extraBytes.putInt(4 * i, in[first + i]);
        }
        for (ExtraField field : extras) {
            field.add(extraBytes);
        }
    }

    private void addColor(int red, int green, int blue) {
        if (colorBits < 256 && (red | green | blue) >= 256) {
            for (int at = 0; at < colors.position(); at += 4) {
                colors.putInt(at, 0xFF000000);
            }
        }
        colorBits |= red | green | blue;
        int shift = colorBits < 256 ? 0 : 8;
        colors.putInt(0xFF000000 | ((blue >> shift) << 16) | ((green >> shift) << 8) | (red >> shift));
    }

    Scene toScene() throws IOException {
        if (colorBits != 0) {
            cloud.setColors(colors.flip());
        }
        cloud.add(() -> new NumberList(NumberType.UINT16, intensities.clear())
                .toField(INTENSITY, Field.Domain.VERTEX, cloud.count(), 1));
        cloud.add(() -> new NumberList(NumberType.UINT8, classes.clear())
                .toField(CLASSIFICATION, Field.Domain.VERTEX, cloud.count(), 1));
        extras.stream().filter(ExtraField::hasValues).forEach(field -> cloud.add(field::toField));
        return cloud.toScene();
    }
}

package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;

/** ASPRS LAS 1.0 to 1.4, plain or compressed as LAZ and COPC. */
@Component
@PluginName("las")
@FileSuffixes({"las", "laz"})
@ServiceDescription("LAS, LAZ and COPC point clouds")
public final class LasFormat implements SceneFormat {
    private static final int BATCH_BYTES = 1 << 18;

    @Override
    public boolean recognizes(SceneSource source) {
        return Cursor.head(source).startsWith("LASF");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        LasHeader header = LasHeader.of(source);

        if (header.compressed()) {
            LazChunks chunks = new LazChunks(source, header);
            LasCloud cloud = new LasCloud(source, header);
            chunks.decode(cloud);
            return cloud.toScene();
        }
        source.require(header.start(), header.count() * header.recordBytes());
        LasCloud cloud = new LasCloud(source, header);
        ByteBuffer records = ByteBuffer.allocate(BATCH_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        LasPoint point = new LasPoint(header.extraBytes());
        IntArray batch = new IntArray();
        for (long done = 0; done < header.count(); done += records.limit() / header.recordBytes()) {
            int count = (int) Math.min(BATCH_BYTES / header.recordBytes(), header.count() - done);
            source.read(
                    header.start() + done * header.recordBytes(),
                    records.clear().limit(count * header.recordBytes()));
            batch.clear();
            for (int i = 0; i < count; i++) {
                point.read(records, i * header.recordBytes(), header);
                point.appendTo(batch);
            }
            cloud.add(batch);
        }
        return cloud.toScene();
    }
}

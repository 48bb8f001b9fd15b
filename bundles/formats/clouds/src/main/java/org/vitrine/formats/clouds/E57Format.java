package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cloud;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Tag;

/** ASTM E57. Its scans become one cloud. */
@Component
@PluginName("e57")
@FileSuffixes("e57")
@ServiceDescription("E57 scans")
public final class E57Format implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return Cursor.head(source).startsWith("ASTM-E57");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        ByteBuffer header = source.read(0, 48);
        source.require(0, header.getLong(16));
        E57Pages pages = new E57Pages(source);
        Tag root = Tag.parse(source, pages.read(E57Pages.logical(header.getLong(24)), header.getLong(32)), "");
        if (!root.child("images2D").children().isEmpty()) {
            source.warn("the scans' photographs are left out");
        }
        List<Tag> scans = root.child("data3D").children();
        Cloud cloud = new Cloud(source);
        FloatArray intensities = scans.stream()
                        .anyMatch(scan -> scan.child("points")
                                .child("prototype")
                                .child("intensity")
                                .exists())
                ? cloud.field("intensity")
                : new FloatArray();
        try {
            for (Tag scan : scans) {
                new E57Scan(source, scan, cloud, intensities).read(pages);
            }
        } catch (NumberFormatException e) {
            throw new MalformedSceneException(
                    source.name(), "a scan's description has a wrong number: " + e.getMessage());
        }
        return cloud.toScene().setMetersPerUnit(1);
    }
}

package org.vitrine.formats.stl;

import java.io.IOException;
import java.util.Locale;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.Encodings;

/** STL. Binary files may begin with "solid" too, so size and content decide which kind a file is. */
@Component
@PluginName("stl")
@FileSuffixes({"stl", "stla", "stlb"})
@ServiceDescription("STL")
public final class StlFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return BinaryStl.hasExactSize(source) || isText(source);
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        MeshData mesh = new MeshData(source);
        if (!BinaryStl.hasExactSize(source) && (isText(source) || isPrintable(source))) {
            new TextStl(source, mesh).read();
        } else {
            new BinaryStl(source, mesh).read();
        }
        return mesh.toScene().setUp(new Vector3f(0, 0, 1));
    }

    private static boolean isText(SceneSource source) {
        String head = Encodings.head(source.head()).stripLeading().toLowerCase(Locale.ROOT);
        return (head.startsWith("solid") || head.startsWith("facet"))
                && head.contains("facet")
                && head.contains("vertex");
    }

    /** The facet count of a binary file has a zero byte in it, unless there are more than 16 million. */
    private static boolean isPrintable(SceneSource source) {
        String head = Encodings.head(source.head());
        return source.size() < BinaryStl.HEADER_BYTES
                ? head.startsWith("solid")
                : head.chars().allMatch(c -> c >= '\t');
    }
}

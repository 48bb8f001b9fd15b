package org.vitrine.formats.vtk;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Tag;

/** VTK's legacy and XML files, and the XML ones that gather others. */
@Component
@PluginName("vtk")
@FileSuffixes({"vtk", "vtp", "vtu", "vti", "vts", "vtr", "vtm", "pvtp", "pvtu"})
@ServiceDescription("VTK meshes, grids and images")
public final class VtkFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return isLegacy(source) || Cursor.head(source).contains("<VTKFile");
    }

    private static boolean isLegacy(SceneSource source) {
        return Cursor.head(source).regionMatches(true, 0, "# vtk DataFile", 0, 14);
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Scene scene = new Scene(file(source, new HashSet<>()));
        if (scene.root().descendants().stream().allMatch(node -> node.mesh() == null && node.content() == null)
                && scene.root().content() == null) {
            throw new MalformedSceneException(source.name(), "the file is empty of geometry, or truncated");
        }
        return scene;
    }

    /** A file is read once, which also ends any cycle. */
    private static Node file(SceneSource source, Set<String> seen) throws IOException {
        if (!seen.add(source.name())) {
            throw new MalformedSceneException(source.name(), "it is named twice, or in a cycle");
        }
        source.options().limits().checkNodes(source.name(), seen.size());
        if (isLegacy(source)) {
            return new LegacyReader(source).read().toNode(source);
        }
        XmlArrays arrays = new XmlArrays(source);
        return block(source, arrays, arrays.root.child(arrays.root.get("type", "")), seen);
    }

    private static Node block(SceneSource source, XmlArrays arrays, Tag block, Set<String> seen) throws IOException {
        Node node = new Node(block.get("name", ""));
        for (Tag child : block.children()) {
            String file = child.get("file", child.get("Source", ""));
            if (!file.isEmpty()) {
                node.add(file(source.sideFile(file), seen).setName(child.get("name", "")));
            } else if (child.name().equals("Block")
                    || !child.children("DataSet").isEmpty()) {
                node.add(block(source, arrays, child, seen));
            } else if (child.name().equals("Piece")) {
                node.add(new XmlReader(source, arrays).read(block, child).toNode(source));
            }
        }
        return node;
    }
}

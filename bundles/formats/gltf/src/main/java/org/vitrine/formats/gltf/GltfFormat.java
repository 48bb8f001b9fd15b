package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** glTF 2.0, as JSON or in its binary container. */
@Component
@PluginName({"gltf", "glb"})
@FileSuffixes({"gltf", "glb", "vrm"})
@ServiceDescription("glTF 2.0")
public final class GltfFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        if (Container.isBinary(source)) {
            return true;
        }
        String head = Encodings.head(source.head()).stripLeading();
        return head.startsWith("{")
                && Stream.of("asset", "accessors", "bufferViews", "buffers", "extensionsUsed", "meshes", "scenes")
                        .anyMatch(key -> head.contains('"' + key + '"'));
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        try {
            Container container = Container.open(source);
            Extensions.check(container.json(), source);
            return new Document(source, container).toScene();
        } catch (Fault fault) {
            throw new MalformedSceneException(source.name(), String.valueOf(fault.getMessage()));
        }
    }
}

package org.vitrine.formats.collada;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** COLLADA 1.4 and 1.5. A {@code .zae} is a zip of such a file and its pictures, which the loader opens. */
@Component
@PluginName("collada")
@FileSuffixes({"dae", "zae"})
@ServiceDescription("COLLADA")
public final class ColladaFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        String head = Encodings.head(source.head()).stripLeading();
        return head.startsWith("<") && head.contains("<COLLADA");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new ColladaReader(new Document(source)).read();
    }
}

package org.vitrine.formats._3mf;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;

/** The 3D Manufacturing Format: a zip of XML parts and pictures. */
@Component
@PluginName("3mf")
@FileSuffixes("3mf")
@ServiceDescription("3D Manufacturing Format")
public final class ThreeMfFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        try {
            return source.entries().stream().anyMatch(Assembly::isModelPart);
        } catch (IOException damagedArchive) {
            return false;
        }
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new Assembly(source).toScene();
    }
}

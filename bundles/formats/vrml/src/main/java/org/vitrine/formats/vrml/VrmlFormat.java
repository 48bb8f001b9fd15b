package org.vitrine.formats.vrml;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** The Virtual Reality Modeling Language, versions 1.0 and 2.0 (VRML97). */
@Component
@PluginName("vrml")
@FileSuffixes({"wrl", "wrz", "vrml"})
@ServiceDescription("VRML")
public final class VrmlFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return Encodings.head(source.head()).stripLeading().startsWith("#VRML V");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new World(source).toScene();
    }
}

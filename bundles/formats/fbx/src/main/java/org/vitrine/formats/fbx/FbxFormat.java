package org.vitrine.formats.fbx;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** Autodesk's FBX, versions 6 and 7, as text or binary. */
@Component
@PluginName("fbx")
@FileSuffixes("fbx")
@ServiceDescription("Autodesk FBX")
public final class FbxFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        String head = Encodings.head(source.head()).stripLeading();
        return head.startsWith(BinaryParser.MAGIC)
                || head.startsWith("; FBX ")
                || head.startsWith("FBXHeaderExtension:")
                || head.contains("\nFBXHeaderExtension:");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new FbxReader(Document.read(source)).read();
    }
}

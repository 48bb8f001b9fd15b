package org.vitrine.formats._3ds;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;

/** Autodesk's 3DS. */
@Component
@PluginName("3ds")
@FileSuffixes("3ds")
@ServiceDescription("3D Studio")
public final class ThreeDsFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        ByteBuffer head = source.head();
        return head.limit() >= 8
                && head.getChar(0) == Tag.MAIN
                && (head.getChar(6) == Tag.VERSION || head.getChar(6) == Tag.EDITOR);
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new ThreeDsReader(source).read();
    }
}

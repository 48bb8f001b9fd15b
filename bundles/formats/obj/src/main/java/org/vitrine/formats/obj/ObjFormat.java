package org.vitrine.formats.obj;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** Wavefront OBJ. */
@Component
@PluginName("obj")
@FileSuffixes("obj")
@ServiceDescription("Wavefront OBJ")
public final class ObjFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        // OBJ has no signature, and only its suffix speaks for a file whose head is all comments.
        return Encodings.head(source.head())
                .lines()
                .map(String::strip)
                .anyMatch(line -> line.startsWith("mtllib ") || isVertex(line));
    }

    private static boolean isVertex(String line) {
        return line.length() > 6
                && line.charAt(0) == 'v'
                && line.charAt(1) <= ' '
                && "+-.0123456789".indexOf(line.substring(1).trim().charAt(0)) >= 0;
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new ObjReader(source).read();
    }
}

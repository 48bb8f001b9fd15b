package org.vitrine.formats.off;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** Geomview's object file format. */
@Component
@PluginName("off")
@FileSuffixes({"off", "coff", "noff"})
@ServiceDescription("Geomview OFF")
public final class OffFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return Encodings.head(source.head())
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> OffReader.KEYWORD
                        .matcher(line.replaceFirst("(?<=[fF])[\\s\\d#].*", ""))
                        .matches())
                .isPresent();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new OffReader(source).read();
    }
}

package org.vitrine.formats.xyz;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** Point clouds with one point a line. Any table of numbers looks like one, so other formats are asked first. */
@Component
@PluginName({"xyz", "pts"})
@FileSuffixes({"xyz", "pts", "xyzn", "xyzrgb"})
@ServiceDescription("XYZ and PTS point clouds")
@ServiceRanking(-1)
public final class XyzFormat implements SceneFormat {
    /** A table under any other suffix more likely belongs to a format that is not installed. */
    private static final List<String> TABLE_SUFFIXES =
            List.of("", "xyz", "pts", "xyzn", "xyzrgb", "txt", "csv", "asc", "dat", "obj", "ply", "stl");

    @Override
    public boolean recognizes(SceneSource source) {
        List<String> lines = Encodings.head(source.head())
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(6)
                .toList();
        // The first line may be a title or a count, and the last may be cut off.
        return TABLE_SUFFIXES.contains(source.suffix())
                && !lines.isEmpty()
                && lines.subList(Math.min(1, lines.size() - 1), Math.min(5, lines.size())).stream()
                        .allMatch(line -> line.matches("\\s*(?:[-+]?\\.?\\d[-+.\\deE]*+[\\s,;]*+){3,16}"))
                && !lines.get(0).contains("OFF");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new XyzReader(source).read();
    }
}

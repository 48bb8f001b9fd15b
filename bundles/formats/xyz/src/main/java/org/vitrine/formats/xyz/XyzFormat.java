package org.vitrine.formats.xyz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;
import org.vitrine.formats.common.text.TextFile;

/** Point clouds with one point a line. Any table of numbers looks like one, so other formats are asked first. */
@Component
@PluginName({"xyz", "pts"})
@FileSuffixes({"xyz", "pts", "xyzn", "xyzrgb"})
@ServiceDescription("XYZ and PTS point clouds")
@ServiceRanking(-1)
public final class XyzFormat implements SceneFormat {
    /** A table under any other suffix more likely belongs to a format that is not installed. */
    private static final List<String> TABLE_SUFFIXES =
            List.of("", "xyz", "pts", "xyzn", "xyzrgb", "txt", "csv", "tsv", "asc", "dat");

    private static final List<String> MESH_SUFFIXES = List.of("obj", "ply", "stl");

    @Override
    public boolean recognizes(SceneSource source) {
        if (!TABLE_SUFFIXES.contains(source.suffix()) && !MESH_SUFFIXES.contains(source.suffix())) {
            return false;
        }
        String head = Encodings.head(source.head());
        try {
            // Unless the text is UTF-16, a character stands for a byte, and must become that byte again.
            boolean narrow = head.chars().allMatch(c -> c <= 0xFF);
            byte[] bytes = head.getBytes(narrow ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
            Table table = new Table(TextFile.of(SceneSource.of("", bytes)).whole());
            long rest = head.lines().filter(line -> !line.isBlank()).count() - table.heading.size();
            boolean mesh = table.heading.stream()
                    .anyMatch(row -> row.cells().get(0).matches("(?s)ply|solid.*|\\w*OFF.*|[<{].*|xof.*|MD5.*"));
            // Under a mesh's suffix, lines such as "v 1 2 3" are no named points.
            mesh |= MESH_SUFFIXES.contains(source.suffix())
                    && table.sample.stream()
                            .anyMatch(row -> row.numberCount() < row.cells().size());
            return !mesh
                    && !head.stripLeading().startsWith("<")
                    && (table.sample.isEmpty() ? hasOnlyTitles(head) : 3L * table.sample.size() > rest);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean hasOnlyTitles(String head) {
        return head.strip().lines().count() == 1
                && Stream.of(head.split("[,;|\\t]", -1))
                        .map(Titles::meaning)
                        .toList()
                        .containsAll(List.of("x", "y", "z"));
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new XyzReader(source).read();
    }
}

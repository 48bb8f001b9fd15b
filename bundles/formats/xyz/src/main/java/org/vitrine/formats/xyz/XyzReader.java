package org.vitrine.formats.xyz;

import java.io.IOException;
import org.joml.Vector3f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.NumberRows;
import org.vitrine.formats.common.text.TextFile;

/** Reads the points. A line with a single number is PTS's count of the points that follow, once for each scan. */
final class XyzReader {
    private final SceneSource source;
    private final TextFile text;
    private final Layout layout;
    private final MeshData mesh;
    private long promised;

    XyzReader(SceneSource source) throws IOException {
        this.source = source;
        this.text = TextFile.of(source);
        this.layout = new Layout(text);
        this.mesh = new MeshData(source);
    }

    Scene read() throws IOException {
        TextFile points = text.from(layout.start);
        mesh.reserve(NumberRows.estimate(points, layout.commasSeparate), 0);
        NumberRows.read(points, layout.commasSeparate, this::accept);
        int count = mesh.positions().count();
        if (count < promised) {
            throw text.error(
                    text.source().size(), "the file is truncated after " + count + " of " + promised + " points");
        }
        return mesh.toScene().setUp(new Vector3f(0, 0, 1));
    }

    private void accept(NumberRows row) throws IOException {
        if (row.count() == 1
                && row.get(0) >= 0
                && row.get(0) == Math.rint(row.get(0))
                && mesh.positions().count() == promised) {
            promised += (long) Math.min(row.get(0), Integer.MAX_VALUE);
            return;
        } else if (row.count() != layout.columns) {
            throw row.error("expected " + layout.columns + " numbers like the first point, but found " + row.count());
        }
        int[] xyz = layout.position;
        int[] rgb = layout.color;
        int[] normal = layout.normal;
        mesh.positions().add(row.get(xyz[0]), row.get(xyz[1]), row.get(xyz[2]));
        if (rgb.length > 0) {
            mesh.colors().addOfUnknownScale(row.get(rgb[0]), row.get(rgb[1]), row.get(rgb[2]), 1);
        }
        if (normal.length > 0) {
            mesh.normals().add((float) row.get(normal[0]), (float) row.get(normal[1]), (float) row.get(normal[2]));
        }
        source.options().limits().checkElements(source.name(), mesh.positions().count(), "points");
    }
}

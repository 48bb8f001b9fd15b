package org.vitrine.formats.clouds;

import java.io.IOException;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cloud;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.text.NumberRows;
import org.vitrine.formats.common.text.TextFile;

/** Leica's PTX: scans as grids of text, each with its pose. */
@Component
@PluginName("ptx")
@FileSuffixes("ptx")
@ServiceDescription("Leica PTX scans")
public final class PtxFormat implements SceneFormat {
    private static final Pattern HEADER = Pattern.compile(
            "\\s*\\d+\\s*\\n\\s*\\d+\\s*\\n([ \\t]*(\\S+[ \\t]+){2}\\S+\\s*\\n){4}[ \\t]*(\\S+[ \\t]+){3}\\S+\\s*\\n");
    /** Columns, rows, the scanner's place and axes, and the matrix. */
    private static final int HEADER_LINES = 10;

    @Override
    public boolean recognizes(SceneSource source) {
        return HEADER.matcher(Cursor.head(source)).lookingAt();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Scans scans = new Scans(source);
        TextFile text = TextFile.of(source);
        NumberRows.read(text, scans::accept);
        if (scans.line > 0) {
            throw text.error(text.source().size(), "the file is truncated within a scan");
        }
        return scans.cloud.toScene();
    }

    private static final class Scans {
        final Cloud cloud;
        long line;
        private final FloatArray intensities;
        private final Matrix4d pose = new Matrix4d();
        private final Vector3d point = new Vector3d();
        private long points;

        Scans(SceneSource source) {
            cloud = new Cloud(source);
            intensities = cloud.field("intensity");
        }

        void accept(NumberRows row) throws IOException {
            int needed = line < 2 ? 1 : line < 6 ? 3 : 4;
            if (row.count() < needed) {
                throw row.error("expected " + needed + " numbers; the file may be truncated");
            } else if (line < 2) {
                points = (line == 0 ? 1 : points) * Math.max(0, (int) row.get(0));
            } else if (line >= HEADER_LINES) {
                add(row);
            } else if (line >= 6) {
                pose.setColumn((int) line - 6, new Vector4d(row.get(0), row.get(1), row.get(2), row.get(3)));
            }
            line = line + 1 == HEADER_LINES + points ? 0 : line + 1;
        }

        /** A beam that did not return is written as the origin. */
        private void add(NumberRows row) throws IOException {
            if (point.set(row.get(0), row.get(1), row.get(2)).lengthSquared() > 0
                    && cloud.add(pose.transformPosition(point).x, point.y, point.z)) {
                intensities.add((float) row.get(3));
                if (row.count() >= 7) {
                    cloud.colors().resize(cloud.count() - 1, Colors.WHITE);
                    cloud.colors().add(Colors.pack(row.get(4), row.get(5), row.get(6), 255));
                }
            }
        }
    }
}

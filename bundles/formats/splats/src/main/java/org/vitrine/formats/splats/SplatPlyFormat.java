package org.vitrine.formats.splats;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnsupportedSceneException;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Splats;

/** Splats in PLY, as training leaves them or as PlayCanvas compresses them. It is asked before the reader of meshes. */
@Component
@PluginName("splat-ply")
@FileSuffixes("ply")
@ServiceDescription("Gaussian splats in PLY")
@ServiceRanking(1)
public final class SplatPlyFormat implements SceneFormat {
    private static final int CHUNK = 256;

    @Override
    public boolean recognizes(SceneSource source) {
        String head = Cursor.head(source);
        return head.startsWith("ply")
                && head.contains("format binary_")
                && (head.contains(" packed_rotation") || (head.contains(" f_dc_0") && head.contains(" rot_3")));
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        if (!recognizes(source)) {
            throw new UnsupportedSceneException(source.name(), "it holds no splats in binary PLY");
        }
        PlyTables tables = new PlyTables(source);
        return (tables.get("vertex").has("packed_position")
                        ? compressed(source, tables)
                        : plain(source, tables.get("vertex")))
                .toScene();
    }

    private static Splats plain(SceneSource source, PlyTables.Table in) throws IOException {
        PlyTables.Column[] c = in.columns(
                "x", "y", "z", "f_dc_0", "f_dc_1", "f_dc_2", "opacity", "scale_0", "scale_1", "rot_0", "rot_1", "rot_2",
                "rot_3");
        // Flat splats have no third scale.
        PlyTables.Column[] thickness = in.has("scale_2") ? in.columns("scale_2") : new PlyTables.Column[0];
        PlyTables.Column[] rest = in.harmonics();
        Splats splats = new Splats(source, in.count, rest.length / 3);
        for (int i = 0; i < in.count; i++) {
            in.seek(i);
            splats.position.set(in.get(c[0]), in.get(c[1]), in.get(c[2]));
            splats.setColor(in.get(c[3]), in.get(c[4]), in.get(c[5]), 1 / (1 + Math.exp(-in.get(c[6]))));
            splats.setLogScale(
                    in.get(c[7]), in.get(c[8]), thickness.length > 0 ? in.get(thickness[0]) : Double.NEGATIVE_INFINITY);
            splats.rotation.set(
                    (float) in.get(c[10]), (float) in.get(c[11]), (float) in.get(c[12]), (float) in.get(c[9]));
            for (int h = 0; h < splats.harmonics.length; h++) {
                splats.harmonics[h] = (float) in.get(rest[h % 3 * (rest.length / 3) + h / 3]);
            }
            splats.add();
        }
        return splats;
    }

    private static Splats compressed(SceneSource source, PlyTables tables) throws IOException {
        PlyTables.Table in = tables.get("vertex");
        PlyTables.Table shades = tables.get("sh");
        PlyTables.Column[] c = in.columns("packed_position", "packed_scale", "packed_rotation", "packed_color");
        PlyTables.Column[] rest = shades.harmonics();
        Splats splats = new Splats(source, in.count, rest.length / 3);
        Ranges ranges = new Ranges(tables.get("chunk"));
        for (int i = 0; i < in.count; i++) {
            in.seek(i);
            if (i % CHUNK == 0) {
                ranges.read(i / CHUNK);
            }
            int place = (int) (long) in.get(c[0]);
            int size = (int) (long) in.get(c[1]);
            int turn = (int) (long) in.get(c[2]);
            int color = (int) (long) in.get(c[3]);
            splats.position.set(ranges.at(0, place >> 21, 11), ranges.at(1, place >> 11, 10), ranges.at(2, place, 11));
            splats.setLogScale(ranges.at(3, size >> 21, 11), ranges.at(4, size >> 11, 10), ranges.at(5, size, 11));
            splats.color.set(
                    ranges.at(6, color >> 24, 8),
                    ranges.at(7, color >> 16, 8),
                    ranges.at(8, color >> 8, 8),
                    share(color, 8));
            float[] q =
                    Splats.smallestThree(turn >>> 30, component(turn >> 20), component(turn >> 10), component(turn));
            splats.rotation.set(q[1], q[2], q[3], q[0]);
            for (int h = 0; h < splats.harmonics.length; h++) {
                shades.seek(i);
                splats.harmonics[h] = (float) ((shades.get(rest[h % 3 * (rest.length / 3) + h / 3]) + 0.5) / 32 - 4);
            }
            splats.add();
        }
        return splats;
    }

    private static double component(int bits) {
        return (share(bits, 10) - 0.5) * Math.sqrt(2);
    }

    private static double share(int bits, int width) {
        return (bits & ((1 << width) - 1)) / ((1 << width) - 1.0);
    }

    /** The ranges of one chunk. Colours may have none, and then run from 0 to 1. */
    private static final class Ranges {
        private static final List<String> NAMES =
                List.of("x", "y", "z", "scale_x", "scale_y", "scale_z", "r", "g", "b");

        private final PlyTables.Table chunks;
        private final double[] least = new double[9];
        private final double[] most = {0, 0, 0, 0, 0, 0, 1, 1, 1};

        Ranges(PlyTables.Table chunks) {
            this.chunks = chunks;
        }

        void read(int chunk) throws IOException {
            chunks.seek(chunk);
            for (int i = 0; i < (chunks.has("min_r") ? 9 : 6); i++) {
                PlyTables.Column[] ends = chunks.columns("min_" + NAMES.get(i), "max_" + NAMES.get(i));
                least[i] = chunks.get(ends[0]);
                most[i] = chunks.get(ends[1]);
            }
        }

        double at(int range, int bits, int width) {
            return least[range] + (most[range] - least[range]) * share(bits, width);
        }
    }
}

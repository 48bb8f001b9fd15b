package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Locale;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Grid;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;

/** Teem's NRRD, with its data attached or beside it. */
@Component
@PluginName("nrrd")
@FileSuffixes({"nrrd", "nhdr"})
@ServiceDescription("NRRD volumes")
public final class NrrdFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return Cursor.head(source).startsWith("NRRD000");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Cursor in = Cursor.of(source);
        TextHeader header = new TextHeader(in);
        for (String line = in.line(); !line.isEmpty(); line = in.remaining() > 0 ? in.line() : "") {
            header.add(line, ':');
        }
        NumberType type = header.type("type");
        String directions = header.text("spacedirections");
        // The first axis may hold each voxel's components.
        int first = directions.startsWith("none") || header.text("kinds").matches("(?i)(?!domain|space|\\?)\\S+ .*")
                ? 1
                : 0;
        int components = first == 0 ? 1 : (int) Math.max(1, Math.min(1024, header.number("sizes", 0, 1)));
        double[] axes = in.numbers(directions.replace("none", ""));
        int dimensions = axes.length == 4 ? 2 : 3;
        Matrix4d toFile = new Matrix4d();
        for (int axis = 0; axis < 3; axis++) {
            toFile.set(axis, axis, header.number("spacings", first + axis, 1));
            toFile.set(3, axis, header.number("spaceorigin", axis, 0));
        }
        for (int i = 0; i < Math.min(9, axes.length); i++) {
            toFile.set(i / dimensions, i % dimensions, axes[i]);
        }
        if (axes.length == 6) {
            toFile.setColumn(
                    2,
                    new Vector4d(
                            toFile.getColumn(0, new Vector3d())
                                    .cross(toFile.getColumn(1, new Vector3d()))
                                    .normalize(),
                            0));
        }
        Grid grid = new Grid(
                (int) header.number("sizes", first, 0),
                (int) header.number("sizes", first + 1, 1),
                (int) header.number("sizes", first + 2, 1),
                toFile);
        Voxels.warnOfLaterVolumes(source, header.number("sizes", first + 3, 1));
        int count = grid.count(source);
        Cursor data = header.text("datafile").isEmpty() ? in : Voxels.beside(source, header.text("datafile"));
        Scene scene = grid.toScan(
                source,
                Voxels.field(samples(source, header, data, type, (long) count * components), count, components));
        return header.text("space").isEmpty() ? scene : scene.setMetersPerUnit(0.001);
    }

    private static NumberList samples(SceneSource source, TextHeader header, Cursor in, NumberType type, long count)
            throws IOException {
        for (double lines = header.number("lineskip", 0, 0); lines > 0; lines--) {
            in.line();
        }
        long skip = (long) header.number("byteskip", 0, 0);
        ByteOrder order = header.text("endian").equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return switch (header.text("encoding").toLowerCase(Locale.ROOT)) {
            case "raw" -> Voxels.raw(in, skip, type, count, order);
            case "gzip", "gz" -> Voxels.inflated(source, in, skip, type, count, order);
            case "ascii", "text", "txt" -> in.words(count);
            default ->
                throw in.error(
                        "the encoding '" + header.text("encoding") + "' cannot be read; the header may be truncated");
        };
    }
}

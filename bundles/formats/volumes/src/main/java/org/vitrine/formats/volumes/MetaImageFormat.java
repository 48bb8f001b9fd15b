package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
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

/** ITK's MetaImage, with its data attached or beside it. */
@Component
@PluginName("mha")
@FileSuffixes({"mha", "mhd"})
@ServiceDescription("MetaImage volumes")
public final class MetaImageFormat implements SceneFormat {
    private static final Pattern HEADER = Pattern.compile("(?m)^NDims *= *\\d");

    @Override
    public boolean recognizes(SceneSource source) {
        return HEADER.matcher(Cursor.head(source)).find();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Cursor in = Cursor.of(source);
        TextHeader header = new TextHeader(in);
        while (header.text("elementdatafile").isEmpty()) {
            header.add(in.line(), '=');
        }
        int dimensions = (int) Math.max(1, Math.min(10, header.number("ndims", 0, 3)));
        double[] axes = header.numbers("transformmatrix", "orientation", "rotation");
        double[] origin = header.numbers("offset", "position", "origin");
        Matrix4d toFile = new Matrix4d();
        for (int axis = 0; axis < Math.min(3, dimensions); axis++) {
            double spacing = header.number("elementspacing", axis, header.number("elementsize", axis, 1));
            for (int row = 0; row < Math.min(3, dimensions); row++) {
                toFile.set(
                        axis,
                        row,
                        spacing
                                * (axes.length == dimensions * dimensions
                                        ? axes[axis * dimensions + row]
                                        : toFile.get(axis, row)));
            }
            toFile.set(3, axis, axis < origin.length ? origin[axis] : 0);
        }
        Grid grid = new Grid(
                (int) header.number("dimsize", 0, 0),
                (int) header.number("dimsize", 1, 1),
                (int) header.number("dimsize", 2, 1),
                toFile);
        Voxels.warnOfLaterVolumes(source, header.number("dimsize", 3, 1));
        int count = grid.count(source);
        int components = (int) Math.max(1, Math.min(1024, header.number("elementnumberofchannels", 0, 1)));
        String file = header.text("elementdatafile");
        Cursor data = file.equalsIgnoreCase("LOCAL") ? in : Voxels.beside(source, file);
        NumberType type = header.type("elementtype");
        ByteOrder order =
                header.text("binarydatabyteordermsb", "elementbyteordermsb").equalsIgnoreCase("true")
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN;
        long values = (long) count * components;
        NumberList samples = header.text("compresseddata").equalsIgnoreCase("true")
                ? Voxels.inflated(source, data, 0, type, values, order)
                : header.text("binarydata").equalsIgnoreCase("false")
                        ? data.words(values)
                        : Voxels.raw(data, (long) header.number("headersize", 0, 0), type, values, order);
        return grid.toScan(source, Voxels.field(samples, count, components));
    }
}

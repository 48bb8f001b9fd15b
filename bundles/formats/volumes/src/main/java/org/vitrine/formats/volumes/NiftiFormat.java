package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Grid;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;

/** NIfTI-1 and NIfTI-2 in one file, in their own right-anterior-superior axes. */
@Component
@PluginName("nifti")
@FileSuffixes("nii")
@ServiceDescription("NIfTI volumes")
public final class NiftiFormat implements SceneFormat {
    /** Where a version keeps its members, and as what. */
    private record Layout(
            int size,
            NumberType whole,
            NumberType real,
            NumberType code,
            int dim,
            int type,
            int pixdim,
            int data,
            int slope,
            int qformCode,
            int quaternion,
            int sform,
            int units) {}

    private static final Layout FIRST = new Layout(
            348, NumberType.INT16, NumberType.FLOAT32, NumberType.INT16, 40, 70, 76, 108, 112, 252, 256, 280, 123);
    private static final Layout SECOND = new Layout(
            540, NumberType.INT64, NumberType.FLOAT64, NumberType.INT32, 16, 12, 104, 168, 176, 344, 352, 400, 500);

    private static final Map<Integer, NumberType> TYPES = Map.ofEntries(
            Map.entry(2, NumberType.UINT8),
            Map.entry(4, NumberType.INT16),
            Map.entry(8, NumberType.INT32),
            Map.entry(16, NumberType.FLOAT32),
            Map.entry(64, NumberType.FLOAT64),
            Map.entry(128, NumberType.UINT8),
            Map.entry(256, NumberType.INT8),
            Map.entry(512, NumberType.UINT16),
            Map.entry(768, NumberType.UINT32),
            Map.entry(1024, NumberType.INT64),
            Map.entry(1280, NumberType.UINT64));
    private static final int RGB = 128;

    @Override
    public boolean recognizes(SceneSource source) {
        String head = Cursor.head(source);
        return head.startsWith("n+1\0", 344) || head.startsWith("n+2\0", 4);
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Layout layout = Cursor.head(source).startsWith("n+2", 4) ? SECOND : FIRST;
        ByteBuffer header = source.read(0, layout.size);
        if (header.getInt(0) != layout.size
                && header.order(ByteOrder.BIG_ENDIAN).getInt(0) != layout.size) {
            throw new MalformedSceneException(source.name(), "expected a NIfTI header");
        }
        double[] dim = values(header, layout.dim, layout.whole, 8);
        NumberType type = TYPES.get((int) header.getShort(layout.type));
        if (type == null) {
            throw new MalformedSceneException(
                    source.name(), "the data type " + header.getShort(layout.type) + " cannot be read");
        }
        Grid grid = new Grid(
                (int) dim[1], dim[0] < 2 ? 1 : (int) dim[2], dim[0] < 3 ? 1 : (int) dim[3], placement(header, layout));
        Voxels.warnOfLaterVolumes(source, dim[0] < 4 ? 1 : dim[4]);
        int count = grid.count(source);
        int components = header.getShort(layout.type) == RGB ? 3 : 1;
        long start = (long) (layout.equals(FIRST) ? NumberType.FLOAT32 : NumberType.INT64).read(header, layout.data);
        ByteBuffer data = source.read(Math.max(start, layout.size + 4L), (long) count * components * type.bytes())
                .order(header.order());
        Field field = Voxels.field(new NumberList(type, data), count, components);
        double[] rescale = values(header, layout.slope, layout.real, 2);
        boolean scaled = rescale[0] != 0 && Double.isFinite(rescale[0] + rescale[1]) && components == 1;
        int unit = (int) (layout.equals(FIRST) ? NumberType.UINT8 : NumberType.INT32).read(header, layout.units) & 7;
        return grid.toScan(source, scaled ? field.withScale(rescale[0], rescale[1]) : field)
                .setMetersPerUnit(unit == 1 ? 1 : unit == 3 ? 1e-6 : 1e-3);
    }

    private static Matrix4d placement(ByteBuffer header, Layout layout) {
        double[] codes = values(header, layout.qformCode, layout.code, 2);
        double[] spacing = values(header, layout.pixdim, layout.real, 4);
        Matrix4d toFile = new Matrix4d();
        if (codes[1] > 0) {
            double[] rows = values(header, layout.sform, layout.real, 12);
            IntStream.range(0, 12).forEach(i -> toFile.set(i % 4, i / 4, rows[i]));
            return toFile;
        } else if (codes[0] > 0) {
            double[] q = values(header, layout.quaternion, layout.real, 6);
            double w = Math.sqrt(Math.max(0, 1 - q[0] * q[0] - q[1] * q[1] - q[2] * q[2]));
            toFile.translate(q[3], q[4], q[5])
                    .rotate(new Quaterniond(q[0], q[1], q[2], w).normalize())
                    .scale(1, 1, spacing[0] < 0 ? -1 : 1);
        }
        return toFile.scale(spacing[1], spacing[2] == 0 ? 1 : spacing[2], spacing[3] == 0 ? 1 : spacing[3]);
    }

    private static double[] values(ByteBuffer header, int at, NumberType type, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> type.read(header, at + i * type.bytes()))
                .toArray();
    }
}

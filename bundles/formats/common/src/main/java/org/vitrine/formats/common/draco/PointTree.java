package org.vitrine.formats.common.draco;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;

/**
 * Decodes Draco's k-d tree of points (Devillers and Gandoin, 2000). All components of all attributes are the axes of
 * one integer space. A cell is halved along one axis after another, and the stream says how its points divide.
 */
final class PointTree {
    private static final int CHOOSES_AXES = 6;
    private static final int MANY = 64;
    private static final int MOST_AXES = 256;

    private record Layout(DracoData.Kind kind, ComponentType type, int width, int id) {}

    private final int axes;
    private final int depth;
    private final boolean choosesAxes;
    private final int[] values;
    private final Bits counts;
    private final Bits remainders;
    private final Bits chosenAxes;
    private final Bits halves;
    private int filled;

    private PointTree(DracoStream in, int axes, int points) {
        int level = in.unsignedByte();
        this.axes = axes;
        this.depth = in.bytes.getInt();
        this.choosesAxes = level == CHOOSES_AXES;
        if (level > CHOOSES_AXES || depth < 0 || depth > 32 || axes > MOST_AXES || in.bytes.getInt() != points) {
            throw new IllegalArgumentException("bad tree");
        }
        counts = level < 2 ? Bits.plain(in) : level < 4 ? Bits.entropyCoded(in) : Bits.byPlace(in);
        remainders = Bits.plain(in);
        chosenAxes = Bits.plain(in);
        halves = Bits.plain(in);
        values = new int[Math.multiplyExact(axes, points)];
        split(points, 0, new int[axes], new int[axes]);
    }

    static List<DracoData.Column> decode(DracoStream in) throws IOException {
        int points = in.checked(in.bytes.getInt());
        List<List<Layout>> groups = new ArrayList<>();
        for (int left = in.unsignedByte(); left > 0; left--) {
            groups.add(layouts(in));
        }
        List<DracoData.Column> columns = new ArrayList<>();
        for (List<Layout> group : points == 0 ? List.<List<Layout>>of() : groups) {
            new PointTree(in, group.stream().mapToInt(Layout::width).sum(), points).restore(group, in, columns);
        }
        return columns;
    }

    private static List<Layout> layouts(DracoStream in) {
        List<Layout> layouts = new ArrayList<>();
        for (int left = in.varint(); left > 0; left--) {
            DracoData.Kind kind = DracoData.kindOf(in.unsignedByte());
            ComponentType type = Objects.requireNonNull(DracoData.typeOf(in.unsignedByte()));
            int width = in.unsignedByte();
            in.unsignedByte(); // Whether it is normalized, which its use decides here.
            layouts.add(new Layout(kind, type, width, in.varint()));
        }
        return layouts;
    }

    /** Decodes the points of a cell. It recurses once for each bit of each axis at most, and restores the arrays. */
    private void split(int count, int lastAxis, int[] corner, int[] levels) {
        int axis = choosesAxes ? chooseAxis(count, levels) : (lastAxis + 1) % axes;
        int bitsLeft = depth - levels[axis];
        if (count <= 2 || bitsLeft == 0) {
            for (int point = 0; point < count; point++, filled += axes) {
                for (int i = 0; i < axes; i++) {
                    int at = (axis + i) % axes;
                    values[filled + at] = corner[at] | (bitsLeft == 0 ? 0 : remainders.next(depth - levels[at]));
                }
            }
            return;
        }
        int fewer = count / 2 - counts.next(31 - Integer.numberOfLeadingZeros(count));
        if (fewer < 0) {
            throw new IllegalArgumentException("bad count");
        }
        int lower = 2 * fewer == count || halves.next(1) == 1 ? fewer : count - fewer;
        levels[axis]++;
        if (lower < count) {
            corner[axis] += 1 << (bitsLeft - 1);
            split(count - lower, axis, corner, levels);
            corner[axis] -= 1 << (bitsLeft - 1);
        }
        if (lower > 0) {
            split(lower, axis, corner, levels);
        }
        levels[axis]--;
    }

    private int chooseAxis(int count, int[] levels) {
        if (count >= MANY) {
            return chosenAxes.next(4);
        }
        int longest = 0;
        for (int axis = 1; axis < axes; axis++) {
            longest = levels[axis] < levels[longest] ? axis : longest;
        }
        return longest;
    }

    /** Undoes the quantization of floats and the shift of signed integers, whose parameters follow in that order. */
    private void restore(List<Layout> group, DracoStream in, List<DracoData.Column> columns) {
        double[] offsets = new double[axes];
        double[] steps = new double[axes];
        Arrays.fill(steps, 1);
        for (boolean floats : new boolean[] {true, false}) {
            int first = 0;
            for (Layout layout : group) {
                int end = first + layout.width;
                if (floats && layout.type == ComponentType.FLOAT) {
                    for (int axis = first; axis < end; axis++) {
                        offsets[axis] = in.bytes.getFloat();
                    }
                    Arrays.fill(steps, first, end, in.bytes.getFloat() / (Math.pow(2, in.unsignedByte()) - 1));
                }
                for (int axis = first; !floats && isSigned(layout.type) && axis < end; axis++) {
                    int folded = in.varint();
                    offsets[axis] = folded >>> 1 ^ -(folded & 1);
                }
                first = end;
            }
        }
        int first = 0;
        for (Layout layout : group) {
            if (layout.width >= 1 && layout.width <= 4) {
                columns.add(new DracoData.Column(layout.id, layout.kind, column(layout, first, offsets, steps)));
            }
            first += layout.width;
        }
    }

    private static boolean isSigned(ComponentType type) {
        return type == ComponentType.BYTE || type == ComponentType.SHORT || type == ComponentType.INT;
    }

    private Attribute column(Layout layout, int first, double[] offsets, double[] steps) {
        int count = values.length / axes;
        ByteBuffer out = ByteBuffer.allocate(Math.multiplyExact(count, layout.width * layout.type.bytes()))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < values.length; at += axes) {
            for (int axis = first; axis < first + layout.width; axis++) {
                double value = offsets[axis] + steps[axis] * (double) Integer.toUnsignedLong(values[at + axis]);
                switch (layout.type) {
                    case FLOAT -> out.putFloat((float) value);
                    case INT, UNSIGNED_INT -> out.putInt((int) (long) value);
                    case SHORT, UNSIGNED_SHORT -> out.putShort((short) (int) value);
                    case BYTE, UNSIGNED_BYTE -> out.put((byte) (int) value);
                }
            }
        }
        return Attribute.of(DataBuffer.wrap(out.flip()), layout.type, layout.width, count);
    }
}

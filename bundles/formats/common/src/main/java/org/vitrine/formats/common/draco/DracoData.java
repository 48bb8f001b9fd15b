package org.vitrine.formats.common.draco;

import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.DrakoException;
import com.openize.drako.PointAttribute;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;

/** A decoded Draco mesh or point cloud. */
public final class DracoData {
    /** What Draco says that a column is for. */
    public enum Kind {
        POSITION,
        NORMAL,
        COLOR,
        TEX_COORD,
        GENERIC
    }

    /**
     * One value for each vertex, tightly packed.
     *
     * @param id the number by which glTF names it
     */
    public record Column(int id, Kind kind, Attribute values) {}

    private static final byte[] MAGIC = "DRACO".getBytes(StandardCharsets.US_ASCII);

    private final List<Column> columns;
    private final int[] triangles;

    private DracoData(List<Column> columns, int[] triangles) {
        this.columns = columns;
        this.triangles = triangles;
    }

    /** Tells whether bytes start as Draco's do. */
    public static boolean hasMagic(ByteBuffer head) {
        return head.limit() >= MAGIC.length && head.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC));
    }

    /** Decodes the remaining bytes, which are {@code source} or a part of it, within its limits. */
    public static DracoData decode(ByteBuffer bytes, SceneSource source) throws IOException {
        try {
            DracoStream in = new DracoStream(bytes, source);
            // Drako 1.4.5 gives every attribute of such a cloud the values of the first.
            return in.isTreeOfPoints() ? new DracoData(PointTree.decode(in), new int[0]) : byLibrary(bytes, in);
        } catch (DrakoException | RuntimeException | OutOfMemoryError e) {
            // The library allocates for counts deep in the stream, which cannot be checked beforehand.
            throw new MalformedSceneException(
                    source.name(),
                    e instanceof OutOfMemoryError
                            ? "the Draco data is damaged, or too large for the memory that Java may use"
                            : "the Draco data is truncated or damaged");
        }
    }

    private static DracoData byLibrary(ByteBuffer bytes, DracoStream in) throws IOException, DrakoException {
        in.checkCounts();
        byte[] copy = new byte[bytes.remaining()];
        bytes.get(bytes.position(), copy);
        DracoPointCloud decoded = Draco.decode(copy);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < decoded.getNumAttributes(); i++) {
            PointAttribute from = decoded.attribute(i);
            ComponentType type = typeOf(from.getDataType());
            int width = from.getComponentsCount();
            if (type != null && width <= 4) {
                int size = width * type.bytes();
                byte[] packed = new byte[Math.multiplyExact(size, decoded.getNumPoints())];
                byte[] stored = from.getBuffer().getBuffer();
                for (int point = 0; point < decoded.getNumPoints(); point++) {
                    System.arraycopy(stored, from.getBytePos(from.mappedIndex(point)), packed, size * point, size);
                }
                Attribute values = Attribute.of(DataBuffer.wrap(packed), type, width, decoded.getNumPoints());
                columns.add(new Column(from.getUniqueId() & 0xFFFF, kindOf(from.getAttributeType()), values));
            }
        }
        return new DracoData(
                columns, decoded instanceof DracoMesh mesh ? mesh.getIndices().toArray() : new int[0]);
    }

    static Kind kindOf(int code) {
        return Kind.values()[code >= 0 && code < 4 ? code : 4];
    }

    /** Returns null for 64-bit values and flags. */
    static @Nullable ComponentType typeOf(int code) {
        return switch (code) {
            case 1 -> ComponentType.BYTE;
            case 2 -> ComponentType.UNSIGNED_BYTE;
            case 3 -> ComponentType.SHORT;
            case 4 -> ComponentType.UNSIGNED_SHORT;
            case 5 -> ComponentType.INT;
            case 6 -> ComponentType.UNSIGNED_INT;
            case 9 -> ComponentType.FLOAT;
            default -> null;
        };
    }

    /** Returns the columns that have up to four components of up to 32 bits. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the vertex at each corner, unchecked and without a copy; none for a point cloud. */
    public int[] triangles() {
        return triangles;
    }
}

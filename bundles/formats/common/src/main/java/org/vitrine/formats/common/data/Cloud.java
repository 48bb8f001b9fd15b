package org.vitrine.formats.common.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.Normals;
import org.vitrine.formats.common.mesh.Positions;

/** Collects a point cloud, in the file's coordinates. Give each point its colour and its fields' values, or none of them. */
public final class Cloud {
    private final SceneSource source;
    private final Positions positions = new Positions();
    private final IntArray colors = new IntArray();
    private @Nullable ByteBuffer packedColors;
    private final FloatArray normals = new FloatArray();
    private final List<Supplier<Field>> fields = new ArrayList<>();

    public Cloud(SceneSource source) {
        this.source = source;
    }

    /** Makes room for points. The count must have been checked against the file. */
    public void reserve(long count, boolean colored) throws IOException {
        source.options().limits().checkElements(source.name(), count, "points");
        positions.reserve(count);
        colors.reserve(colored ? (int) count : 0);
    }

    /** Adds a point and returns true, unless a coordinate is no finite number. */
    public boolean add(double x, double y, double z) throws IOException {
        if (!Float.isFinite((float) x + (float) y + (float) z)) {
            return false;
        }
        positions.add(x, y, z);
        if ((count() & 0xFFFF) == 0) {
            source.options().limits().checkElements(source.name(), count(), "points");
        }
        return true;
    }

    public int count() {
        return positions.count();
    }

    /** Returns the colours, as {@link Colors#pack} has them. */
    public IntArray colors() {
        return colors;
    }

    public FloatArray normals() {
        return normals;
    }

    /** Starts a field, and returns the list that takes its values. */
    public FloatArray field(String name) {
        FloatArray values = new FloatArray();
        add(() -> {
            values.resize(count(), Float.NaN);
            return Field.of(name, Field.Domain.VERTEX, floats(values, 1));
        });
        return values;
    }

    /** Adds a field that is made when all points are there. */
    public void add(Supplier<Field> field) {
        fields.add(field);
    }

    private Attribute floats(FloatArray values, int width) {
        return Attribute.of(
                DataBuffer.wrap(FloatBuffer.wrap(values.array(), 0, width * count())),
                ComponentType.FLOAT,
                width,
                count());
    }

    /** Finishes the cloud as a scene with Z up, and refuses one with no points. */
    public Scene toScene() throws IOException {
        if (count() == 0) {
            throw new MalformedSceneException(source.name(), "the file is empty of geometry: it has no points");
        }
        Geometry.Builder geometry = Geometry.builder().attribute(Geometry.POSITION, floats(positions.offsets(), 3));
        fields.forEach(field -> geometry.field(field.get()));
        if (normals.size() == 3 * count()) {
            Normals.normalize(normals.array(), 0, count());
            geometry.attribute(Geometry.NORMAL, floats(normals, 3));
        }
        Node node = new Node();
        ByteBuffer bytes = packedColors;
        if (!colors.isEmpty()) {
            colors.resize(count(), Colors.WHITE);
            bytes = ByteBuffer.allocate(4 * count()).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asIntBuffer().put(colors.array(), 0, count());
        }
        if (bytes != null) {
            DataBuffer packed = DataBuffer.wrap(bytes);
            geometry.attribute(
                    Geometry.COLOR,
                    Attribute.of(packed, ComponentType.UNSIGNED_BYTE, 4, count())
                            .normalized());
            node.setMaterial(new ClassicMaterial().setDiffuse(Color.WHITE));
        }
        return new Scene(node.setMesh(Mesh.of(geometry.build(), Topology.POINTS)))
                .setOrigin(positions.origin())
                .setUp(new Vector3f(0, 0, 1));
    }

    /** Gives all colours at once, as RGBA bytes. Unlike {@link #colors}, they are not copied. */
    public void setColors(ByteBuffer rgba) {
        packedColors = rgba;
    }
}

package org.vitrine.formats.common.data;

import java.io.IOException;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/**
 * Where the voxels of a volume lie.
 *
 * <p>A volume is {@link Content} of the kind {@code volume}. Its bounds run from 0 to the last voxel's indices, and each
 * of its fields has a value for each voxel, with x running fastest.
 *
 * @param toFile takes a voxel's indices to its centre
 */
public record Grid(int width, int height, int depth, Matrix4dc toFile) {
    /** What every driver in use can hold as a texture, and a bound on its memory. */
    private static final int LONGEST_SIDE = 2048;

    private static final long MOST_VOXELS = 1L << 28;

    /** Returns the number of voxels, after checking it and the axes. */
    public int count(SceneSource source) throws IOException {
        double count = (double) width * height * depth;
        if (Math.min(width, Math.min(height, depth)) < 1 || count > Integer.MAX_VALUE) {
            throw new MalformedSceneException(
                    source.name(), "a volume cannot be " + width + " by " + height + " by " + depth + " voxels");
        }
        Matrix4f single = new Matrix4f().set(toFile);
        if (!single.isFinite() || !single.invert(new Matrix4f()).isFinite()) {
            throw new MalformedSceneException(source.name(), "the volume's spacing or directions make no sense");
        }
        source.options().limits().checkElements(source.name(), (long) count, "voxels");
        return (int) count;
    }

    /** Makes the volume's node. One that is too large to draw keeps every second, third or further voxel. */
    public Node toNode(SceneSource source, List<Field> fields) throws IOException {
        long count = count(source);
        int step = 1;
        while (Math.max(width, Math.max(height, depth)) > (long) LONGEST_SIDE * step
                || count > MOST_VOXELS * step * step * step) {
            step++;
        }
        if (step > 1) {
            source.warn("the volume is too large to draw whole, and keeps one voxel in " + step + " along each axis");
        }
        Vector3i last = new Vector3i(width - 1, height - 1, depth - 1);
        Vector3i kept = last.div(step, new Vector3i());
        Content content = Content.of("volume", Bounds.of(new Vector3f(), new Vector3f(kept)));
        for (Field field : fields) {
            content = content.with(step == 1 ? field : thinned(field, kept, step));
        }
        Vector3f stretch = new Vector3f(last).max(new Vector3f(1)).div(new Vector3f(kept).max(new Vector3f(1)));
        return new Node()
                .setContent(content)
                .setLocalMatrix(new Matrix4f().set(toFile).scale(stretch));
    }

    /** Makes the scene of a scan of the body: in millimetres, with the head up. */
    public Scene toScan(SceneSource source, Field field) throws IOException {
        return new Scene(toNode(source, List.of(field))).setUp(new Vector3f(0, 0, 1));
    }

    private Field thinned(Field field, Vector3ic last, int step) {
        FloatArray values = new FloatArray();
        for (int z = 0; z <= last.z(); z++) {
            for (int y = 0; y <= last.y(); y++) {
                for (int x = 0; x <= last.x(); x++) {
                    values.add((float) field.scalar(step * (x + width * (y + height * z))));
                }
            }
        }
        return Field.of(field.name(), Field.Domain.SAMPLE, Attribute.of(1, values.toArray()))
                .withComponents(field.components())
                .withRange(field.min(), field.max());
    }
}

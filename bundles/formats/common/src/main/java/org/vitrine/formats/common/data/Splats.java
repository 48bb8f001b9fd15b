package org.vitrine.formats.common.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.Colors;

/**
 * Collects Gaussian splats: fill the public fields with one, then call {@link #add}.
 *
 * <p>They become {@link Content} of the kind {@code splats}, beside a mesh of their centres. The texture {@code splats}
 * has four texels for each: centre and opacity; the covariance's xx, xy, xz and yy; its yz and zz; and the colour. The
 * texture {@code harmonics} has {@code harmonicCount} texels for each, an eighth of a coefficient's red, green and blue.
 * Both run row by row.
 */
public final class Splats {
    /** The constant spherical harmonic. */
    public static final float C0 = 0.2820948f;

    private static final int MOST_HARMONICS = 15;
    private static final int MOST_SPLATS = 1 << 24;

    public final Vector3f position = new Vector3f();
    /** Standard deviations along the splat's own axes. */
    public final Vector3f scale = new Vector3f();
    /** Of any length. */
    public final Quaternionf rotation = new Quaternionf();
    /** The colour without the harmonics, and the opacity. */
    public final Vector4f color = new Vector4f();
    /** Red, green and blue of each coefficient after the first. */
    public final float[] harmonics;

    private final SceneSource source;
    private final int coefficients;
    private final int rowLength;
    private final ByteBuffer shapes;
    private final ByteBuffer shades;
    private final Cloud centers;
    private final Matrix3f axes = new Matrix3f();
    private final Matrix3f covariance = new Matrix3f();

    /** Makes room for splats with so many coefficients after the first. The count must have been checked against the file. */
    public Splats(SceneSource source, int count, int coefficientsInFile) throws IOException {
        if (count > MOST_SPLATS) {
            throw new MalformedSceneException(
                    source.name(), "it has " + count + " splats, and at most " + MOST_SPLATS + " can be drawn");
        } else if (coefficientsInFile > MOST_HARMONICS) {
            source.warn("harmonics above the third degree are left out");
        }
        this.source = source;
        coefficients = coefficientsInFile >= MOST_HARMONICS
                ? MOST_HARMONICS
                : coefficientsInFile >= 8 ? 8 : coefficientsInFile >= 3 ? 3 : 0;
        harmonics = new float[3 * coefficientsInFile];
        rowLength = count > 1 << 20 ? 16_384 : count > 1 << 12 ? 4096 : 256;
        centers = new Cloud(source);
        centers.reserve(count, true);
        shapes = rows(4L * count, PixelFormat.RGBA32F);
        shades = rows((long) coefficients * count, PixelFormat.RGBA16_SNORM);
    }

    private ByteBuffer rows(long texels, PixelFormat format) throws IOException {
        long bytes = (texels + rowLength - 1) / rowLength * rowLength * format.bytes();
        Packed.check(source, bytes);
        return ByteBuffer.allocate((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Sets the colour from the first coefficients, as training leaves them. */
    public void setColor(double red, double green, double blue, double opacity) {
        color.set(0.5 + C0 * red, 0.5 + C0 * green, 0.5 + C0 * blue, opacity);
    }

    public void setLogScale(double x, double y, double z) {
        scale.set(Math.exp(x), Math.exp(y), Math.exp(z));
    }

    /** Returns the four components of a unit quaternion whose largest, at an index, was left out. */
    public static float[] smallestThree(int largest, double... others) {
        float[] all = new float[4];
        double rest = 1;
        for (int i = 0; i < 3; i++) {
            all[i < largest ? i : i + 1] = (float) others[i];
            rest -= others[i] * others[i];
        }
        all[largest] = (float) Math.sqrt(Math.max(0, rest));
        return all;
    }

    /** Adds the splat that the fields describe, unless some of its numbers are none. */
    public void add() throws IOException {
        axes.rotation(rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity())
                .scale(scale);
        axes.mul(axes.transpose(covariance), covariance);
        if (!covariance.isFinite() || !color.isFinite() || !centers.add(position.x, position.y, position.z)) {
            source.warn("splats whose values are NaN or infinite are left out");
            return;
        }
        centers.colors().add(Colors.pack(255 * color.x, 255 * color.y, 255 * color.z, 255));
        shapes.putFloat(0).putFloat(0).putFloat(0).putFloat(color.w);
        shapes.putFloat(covariance.m00)
                .putFloat(covariance.m01)
                .putFloat(covariance.m02)
                .putFloat(covariance.m11);
        shapes.putFloat(covariance.m12).putFloat(covariance.m22).putLong(0);
        shapes.putFloat(color.x).putFloat(color.y).putFloat(color.z).putFloat(0);
        for (int i = 0; i < 3 * coefficients; i++) {
            shades.putShort((short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, harmonics[i] / 8))));
            if (i % 3 == 2) {
                shades.putShort((short) 0);
            }
        }
        if ((centers.count() & 0xFFFF) == 0) {
            source.progress((double) shapes.position() / shapes.capacity());
        }
    }

    /** Finishes the splats as a scene in which Y points down, as the tools that train them leave it. */
    public Scene toScene() throws IOException {
        Scene scene = centers.toScene().setUp(new Vector3f(0, -1, 0));
        Mesh mesh = Objects.requireNonNull(scene.root().mesh());
        for (int i = 0; i < 3 * mesh.count(); i++) {
            shapes.putFloat(i / 3 * 64 + i % 3 * 4, mesh.geometry().positions().get(i / 3, i % 3));
        }
        Content content = Content.of("splats", mesh.bounds()).with("splats", texture(shapes, PixelFormat.RGBA32F));
        scene.root()
                .setContent(
                        coefficients == 0
                                ? content
                                : content.with("harmonicCount", coefficients)
                                        .with("harmonics", texture(shades, PixelFormat.RGBA16_SNORM)));
        return scene;
    }

    private Texture texture(ByteBuffer texels, PixelFormat format) {
        return Texture.of(Image.wrap(rowLength, texels.capacity() / format.bytes() / rowLength, format, texels.clear()))
                .setSampler(Sampler.EXACT)
                .setFlipped(false);
    }
}

package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;

/** Fields, splats and volumes, drawn among meshes. */
class CapturedDrawingTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static Node load(String name, byte[] bytes) throws IOException {
        return EASEL.vitrine
                .loader()
                .load(new ByteArrayInputStream(bytes), name, LoadOptions.defaults())
                .root();
    }

    /** A red splat behind a half-clear blue one, each with a deviation of ten pixels. The nearer comes first in the file. */
    private static Node splats() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 2; i++) {
            out.putFloat(0.01f)
                    .putFloat(-0.01f)
                    .putFloat(0.5f - i)
                    .putFloat(0.2f)
                    .putFloat(0.2f)
                    .putFloat(0.2f)
                    .putInt(i == 0 ? 0x80FF0000 : 0xFF0000FF)
                    .putInt(0x808080FF);
        }
        return load("a.splat", out.array());
    }

    @Test
    void splatsBlendFromFarToNearAndFallOffAsGaussians() throws IOException {
        EASEL.show(splats());
        // One deviation out, exp(-0.5) of each opacity is left.
        EASEL.assertPixels(50, 50, 0x7E0080, 60, 50, 0x6C004E, 95, 50, 0);
    }

    @Test
    void aMeshAndTheSectionPlaneHideTheSplatsBehindThem() throws IOException {
        EASEL.show(splats(), Easel.tile("", Easel.GREEN, 1));
        EASEL.assertPixels(50, 50, 0x007F80);
        EASEL.view.options().set("section-normal", "+Z").set("section-position", "0.25");
        EASEL.assertPixels(50, 50, 0xFC0000);
    }

    @Test
    void aVolumeShowsItsSlicesAndItsBrightestAndIsCutOpen() throws IOException {
        Node volume = load(
                "a.nrrd",
                "NRRD0004\ntype: uchar\nsizes: 2 2 5\nspacings: 0.5 0.5 0.2\nspace origin: (-0.25,-0.25,-0.4)\nencoding: text\n\n0 0 0 0 0 0 0 0 51 51 51 51 255 255 255 255 255 255 255 255"
                        .getBytes(StandardCharsets.UTF_8));
        EASEL.show(volume);
        EASEL.view.options().set("volume-mode", "slices");
        EASEL.assertPixels(40, 40, 0x333333, 10, 40, 0);
        EASEL.view.options().set("volume-mode", "maximum");
        EASEL.assertPixels(40, 40, 0xFFFFFF);
        EASEL.view.options().set("section-normal", "+Z").set("section-position", "0.2");
        EASEL.assertPixels(40, 40, 0);
    }

    @Test
    void aFieldOfAnyNameColoursItsFacesAndIsPicked() {
        String name = "gl_é 1;";
        Geometry square = Geometry.builder()
                .positions(-0.5f, -0.5f, 0, 0.5f, -0.5f, 0, 0.5f, 0.5f, 0, -0.5f, 0.5f, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .field(Field.of(name, Field.Domain.PRIMITIVE, Attribute.of(1, 10, 20)))
                .build();
        EASEL.show(new Node("", Mesh.triangles(square)));
        EASEL.view
                .options()
                .set("coloring-array", name)
                .set("coloring-scalar-bar", "false")
                .set("effect", "flat-replace-texture");
        EASEL.assertPixels(65, 60, 0x440154, 35, 40, 0xFDE725);
        assertThat(EASEL.view.query(() -> EASEL.view.pick(35, 40).orElseThrow().fields()))
                .isEqualTo(Map.of(name, 20.0));
    }
}

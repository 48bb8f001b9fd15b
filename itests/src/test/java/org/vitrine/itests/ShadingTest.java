package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vitrine.itests.Easel.BLUE;
import static org.vitrine.itests.Easel.GREEN;
import static org.vitrine.itests.Easel.RED;
import static org.vitrine.itests.Easel.pass;
import static org.vitrine.itests.Easel.square;
import static org.vitrine.itests.Easel.tile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.effect.Technique;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.LightModel;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.ShaderImage;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;

/** Effects, passes, textures, compute and the painter, judged by their pixels. */
class ShadingTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static void shade(Pass... passes) {
        EASEL.show(new Node("", square(2)).setEffect(Effect.of("test", passes)));
    }

    private static List<Image> pixels(int... colors) {
        return IntStream.of(colors)
                .mapToObj(rgb -> Image.ofArgb(1, 1, 0xFF000000 | rgb))
                .toList();
    }

    /** Lit from the front, a diffuse red of 0.8 with 0.2 ambient under 0.2 gives 0.84; the texture is half-clear cyan. */
    @ParameterizedTest
    @CsvSource({
        "flat-color,0xCC0000",
        "flat-per-vertex-color,0xFFFFFF",
        "flat-replace-texture,0x80FFFF",
        "flat-decal-texture,0xA68080",
        "lit-material,0xD60000",
        "lit-decal-texture,0xAB8080",
        "lit-modulate-texture,0x6B0000"
    })
    void theSevenStandardEffects(String name, int rgb) {
        Material material = ClassicMaterial.of(RED);
        material.setMap(MapSlot.BASE_COLOR, TextureMap.of(Texture.of(Image.ofArgb(1, 1, 0x8080FFFF))));
        float[] white = new float[12];
        Arrays.fill(white, 1);
        Geometry geometry = square(2).geometry().toBuilder()
                .attribute(Geometry.COLOR, Attribute.of(3, white))
                .build();
        EASEL.show(new Node("", Mesh.of(geometry, Topology.TRIANGLE_FAN))
                .setMaterial(material)
                .setEffect(Effect.named(name)));
        EASEL.assertPixels(50, 50, rgb);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void parametersGoFromPassToTechniqueToEffectToMaterialToStage(int given) {
        Technique technique = Technique.of(pass("uniform float level;", "vec3(level / 5.0)")
                .with("level", 1)
                .withKey("step", "mine"));
        Effect effect = Effect.of("levels", List.of(given >= 2 ? technique.with("level", 2) : technique));
        Material material = new ClassicMaterial();
        material.setParameter("level", given >= 4 ? 4 : null);
        EASEL.show(
                new Node("", square(2)).setMaterial(material).setEffect(given >= 3 ? effect.with("level", 3) : effect));
        EASEL.assertPixels(50, 50, 0);
        Stage stage = Stage.DEFAULT.withKey("step", "mine");
        EASEL.view.addLayer(new Layer() {
            @Override
            public Phase phase() {
                return Phase.SCENE;
            }

            @Override
            public void draw(Frame frame) {
                frame.drawScene(given == 5 ? stage.with("level", 5) : stage);
            }
        });
        EASEL.assertPixels(50, 50, 0x333333 * given);
    }

    @Test
    void passesRunInOrderWithTheirOwnStates() {
        shade(
                pass("", "vec3(1, 0, 0)"),
                pass("", "vec3(1)")
                        .withState(RenderState.INHERIT
                                .withBlend(RenderState.Blend.ADD)
                                .withColorMask(true, false, true, true)));
        EASEL.assertPixels(50, 50, 0xFF00FF);
    }

    @Test
    void aShaderThatDoesNotCompileNamesItsFileAndLine() {
        shade(pass("\nuniform float fine;", "vec3(missing)"));
        assertThatThrownBy(EASEL.view::render)
                .isInstanceOf(ShaderException.class)
                .hasMessageContaining("test.frag:4:")
                .hasMessageContaining("missing");
        shade(pass("uniform mat4 tint;", "tint[0].xyz").with("tint", 1));
        assertThatThrownBy(EASEL.view::render)
                .hasMessage("the uniform 'tint' of test.frag cannot take a value of class Integer");
    }

    @Test
    void cubeVolumeAndArrayTexturesComeFromListsOfImages() {
        shade(pass("uniform samplerCube t;", "texture(t, vec3(0, -1, 0)).rgb")
                .with("t", Texture.of(Texture.Kind.CUBE, pixels(0, 0, 0, 0xFF00FF, 0, 0))));
        EASEL.assertPixels(50, 50, 0xFF00FF);
        shade(pass("uniform sampler3D t;", "texture(t, vec3(0.5)).rgb")
                .with("t", Texture.of(Texture.Kind.VOLUME, pixels(0xFF0000, 0x00FF00))));
        EASEL.assertPixels(50, 50, 0x808000);
        shade(pass("uniform sampler2DArray t;", "texture(t, vec3(0, 0, 2)).rgb")
                .with("t", Texture.of(Texture.Kind.ARRAY, pixels(0, 0, 0x0000FF))));
        EASEL.assertPixels(50, 50, 0x0000FF);
    }

    @Test
    void aTextureFlipsWrapsChangesAndServesTwoViews() {
        Texture texture = Texture.of(Image.ofArgb(1, 2, 0xFFFF0000, 0xFF0000FF))
                .setSampler(Sampler.EXACT.withWrap(Sampler.Wrap.REPEAT));
        shade(pass("uniform sampler2D t;", "texture(t, 2.0 * vt_texCoord0).rgb").with("t", texture));
        EASEL.assertPixels(50, 10, 0xFF0000, 50, 40, 0x0000FF, 50, 60, 0xFF0000);
        EASEL.view.edit(() -> texture.setFlipped(false));
        EASEL.assertPixels(50, 10, 0x0000FF);
        try (View other = EASEL.vitrine.viewer().openHeadless(new Options().set("resolution", "9,9"))) {
            other.setScene(EASEL.view.scene());
            EASEL.view.edit(() -> texture.setImages(pixels(0x00FF00)));
            assertThat(other.render().argb(4, 4)).isEqualTo(0xFF00FF00);
        }
        EASEL.assertPixels(50, 10, 0x00FF00);
    }

    @Test
    void computeWritesShaderImagesAndStorageAndReadsUniformBlocks() {
        Texture cubes = Texture.blank(Texture.Kind.CUBE_ARRAY, new Size(4, 4), 12, PixelFormat.RGBA8)
                .setSampler(Sampler.SMOOTH.withMipmaps(true));
        DataBuffer sum = DataBuffer.wrap(new int[] {1});
        Pass pass = Pass.of(Shader.compute("stamp", """
                        layout(local_size_x = 1) in;
                        layout(r32ui) uniform uimage2D target;
                        layout(std140) uniform Ink { uint color; };
                        layout(std430) buffer Sum { int count; };
                        void main() { imageStore(target, ivec2(gl_GlobalInvocationID.xy), uvec4(color)); atomicAdd(count, 1); }
                        """))
                .with(
                        "target",
                        ShaderImage.of(cubes)
                                .withLevel(1)
                                .withLayer(9)
                                .withFormat(PixelFormat.R32UI)
                                .withAccess(ShaderImage.Access.WRITE))
                .with("Ink", DataBuffer.wrap(new int[] {0xFF00FFFF, 0, 0, 0}))
                .with("Sum", sum);
        List<Integer> read = new ArrayList<>();
        EASEL.view.onInitialize(painter -> {
            painter.compute(pass, 2, 2, 1);
            read.addAll(List.of(
                    painter.read(sum).getInt(0),
                    painter.read(cubes, 1, 9).argb(1, 1),
                    painter.read(cubes, 1, 8).argb(1, 1)));
        });
        // Layer 9 is face 3, which is -Y, of cube 1.
        shade(pass("#version 430 core\nuniform samplerCubeArray t;", "textureLod(t, vec4(0, -1, 0, 1), 1.0).rgb")
                .with("t", cubes));
        EASEL.assertPixels(50, 50, 0xFFFF00);
        EASEL.view.render();
        assertThat(read).containsExactly(5, 0xFFFFFF00, 0);
    }

    @ParameterizedTest
    @EnumSource(PixelFormat.class)
    void everyFormatComesBackAsItWent(PixelFormat format) {
        byte[] bytes = new byte[format.bytes()];
        Arrays.fill(bytes, (byte) 0x31);
        Texture texture =
                Texture.of(Image.wrap(1, 1, format, ByteBuffer.wrap(bytes))).setSampler(Sampler.EXACT);
        AtomicReference<Image> back = new AtomicReference<>();
        EASEL.view.onInitialize(painter -> back.set(painter.read(texture, 0, 0)));
        EASEL.view.render();
        assertThat(back.get().pixels()).isEqualTo(ByteBuffer.wrap(bytes));
    }

    @Test
    void thePainterHasMatricesSurfacesScissorsAndPickIds() {
        Texture offscreen = Texture.blank(new Size(4, 4), PixelFormat.RGBA8);
        EASEL.show(tile("", RED, 0.2f));
        EASEL.view.onBackdrop(painter -> {
            painter.pushSurface(Surface.of(offscreen));
            painter.clear(BLUE);
            painter.popSurface();
            painter.pushSurface(Surface.FRAME.within(new Rect(0, 0, 20, 10)));
            painter.fill(Pass.of(Shader.fragment(
                            "copy", "uniform sampler2D t; out vec4 c; void main() { c = texture(t, vec2(0.5)); }"))
                    .with("t", offscreen));
        });
        EASEL.view.onPaint(painter -> {
            painter.model().pushMatrix().translate(3, 0, 0);
            assertThat(painter.isVisible(new Vector3f())).isFalse();
            painter.model().popMatrix();
            assertThat(painter.isVisible(new Vector3f())).isTrue();
            painter.usePixelCoordinates();
            painter.model().translate(80, 80, 0);
            painter.setScissor(new Rect(80, 0, 20, 100));
            painter.setColor(GREEN);
            painter.setPickId(4711);
            painter.draw(square(20));
        });
        EASEL.assertPixels(19, 9, 0x0000FF, 21, 9, 0, 19, 11, 0, 50, 50, 0xFF0000, 85, 85, 0x00FF00, 75, 85, 0);
        assertThat(EASEL.view.pickId(85, 85)).hasValue(4711);
        assertThat(EASEL.view.pickId(50, 50)).isEmpty();
        EASEL.view.options().set("show-pick-colors", "true");
        assertThat(EASEL.view.render().argb(50, 50)).isNotIn(0xFFFF0000, 0);
    }

    @Test
    void lightsFadeWithDistanceAndConeAndMayBeOneSided() {
        AtomicBoolean fromBehind = new AtomicBoolean();
        EASEL.view.onPaint(painter -> {
            painter.setEffect(Effect.named("lit-material"));
            painter.setFaceColor(Painter.Face.BOTH, Color.WHITE);
            painter.setMainLight(Light.DEFAULT.withColor(Color.BLACK));
            painter.setLightModel(new LightModel(Color.BLACK, false));
            painter.addLight(
                    Light.spot(new Vector3f(), new Vector3f(0, 0, -1), 0.2f, 0.25f)
                            .withAttenuation(0, 0, 0.5f),
                    new Matrix4f().translation(0, 0, 2));
            painter.model().rotateY(fromBehind.get() ? (float) Math.PI : 0);
            painter.draw(square(2));
        });
        EASEL.assertPixels(50, 50, 0x666666, 90, 50, 0);
        fromBehind.set(true);
        EASEL.assertPixels(50, 50, 0);
    }

    @Test
    void thePainterSendsOnlyWhatChangedAndEndsWithItsCallback() {
        Mesh mesh = square(1);
        AtomicReference<Painter> kept = new AtomicReference<>();
        EASEL.show(IntStream.range(0, 50)
                .mapToObj(i -> new Node("", mesh.withWidth(i)))
                .toArray(Node[]::new));
        EASEL.view.onPaint(kept::set);
        EASEL.view.render();
        EASEL.view.render();
        assertThat(EASEL.view.stats().drawCalls()).isEqualTo(50);
        assertThat(EASEL.view.stats().stateChanges()).isLessThan(5);
        assertThatThrownBy(() -> kept.get().draw(mesh)).hasMessageContaining("during its callback");
    }

    /** The picture's texel leans towards the top of the picture, which lies at the same side of the square either way. */
    @ParameterizedTest
    @CsvSource({"NORMAL,true", "NORMAL,false", "CLEARCOAT_NORMAL,true", "ANISOTROPY,true"})
    void aMapOfDirectionsLooksTheSameWithAndWithoutTangents(MapSlot slot, boolean vRunsUp) {
        byte[] texel = {(byte) 170, (byte) 180, (byte) 240, (byte) 255};
        PhysicalMaterial material = PhysicalMaterial.of(Color.of(0.5f, 0.5f, 0.5f), 1, 0.4f)
                .set(PhysicalMaterial.Factor.CLEARCOAT, slot == MapSlot.CLEARCOAT_NORMAL ? 1 : 0)
                .set(PhysicalMaterial.Factor.CLEARCOAT_ROUGHNESS, 0.2f)
                .set(PhysicalMaterial.Factor.ANISOTROPY, slot == MapSlot.ANISOTROPY ? 1 : 0);
        Texture texture = Texture.of(Image.wrap(1, 1, PixelFormat.RGBA8, ByteBuffer.wrap(texel)));
        material.setMap(slot, TextureMap.of(texture.setFlipped(vRunsUp)));
        float top = vRunsUp ? 1 : 0;
        Geometry.Builder square =
                Easel.square(2).geometry().toBuilder().texCoords(0, 1 - top, 1, 1 - top, 1, top, 0, top);
        IntUnaryOperator withTangents = sign -> centreOf(
                square.attribute(
                        Geometry.TANGENT, Attribute.of(4, 1, 0, 0, sign, 1, 0, 0, sign, 1, 0, 0, sign, 1, 0, 0, sign)),
                material);

        int without = centreOf(square, material);
        assertThat(without).isCloseTo(withTangents.applyAsInt(1), within(1));
        assertThat(without).as("green matters here").isNotCloseTo(withTangents.applyAsInt(-1), within(4));
    }

    private static int centreOf(Geometry.Builder square, PhysicalMaterial material) {
        // A grain shows little from straight ahead.
        float tilt = material.maps().containsKey(MapSlot.ANISOTROPY) ? 0.6f : 0;
        EASEL.show(new Node("", Mesh.of(square.build(), Topology.TRIANGLE_FAN))
                .setMaterial(material)
                .setLocalMatrix(new Matrix4f().rotationXYZ(0, -tilt, tilt)));
        return EASEL.view.render().argb(50, 50) & 255;
    }

    @Test
    void aMissingEnvironmentFailsThePictureByName() {
        EASEL.view.options().set("hdri-file", "no-such.hdr");
        assertThatThrownBy(EASEL.view::render).hasMessageContaining("no-such.hdr");
    }
}

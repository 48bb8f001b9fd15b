package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Skin;
import org.vitrine.api.scene.Transform;

/** The options that people know from F3D, each on a picture whose pixels are known. A unit is 50 pixels. */
class F3dOptionsTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    @TempDir
    Path folder;

    private static Options options() {
        return EASEL.view.options();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aZoomFactorOfAHalfHalvesTheModel(boolean orthographic) {
        EASEL.show(Easel.tile("", Easel.RED, 1));
        options().set("camera-direction", "-Z").set("camera-orthographic", Boolean.toString(orthographic));
        EASEL.view.resetCamera();
        double side = Math.sqrt((double) EASEL.litPixels());
        options().set("camera-zoom-factor", "0.5");
        assertThat(Math.sqrt((double) EASEL.litPixels())).isCloseTo(side / 2, within(1.5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theWheelZoomsEitherWay(boolean inverted) throws Exception {
        EASEL.view.show(Shapes.box(1));
        options().set("invert-zoom", Boolean.toString(inverted));
        float before = EASEL.view.camera().distance();
        EASEL.view.send(new InputEvent.Scroll(50, 50, 1, Set.of()));
        Await.until("the camera moves", () -> EASEL.view.camera().distance() != before);
        assertThat(EASEL.view.camera().distance() > before).isEqualTo(inverted);
    }

    @Test
    void theBacksOfFacesAreHiddenOrShownWhateverTheMaterialSays() {
        Material oneSided = Easel.flat(Easel.BLUE);
        oneSided.setDoubleSided(false);
        Transform away = Transform.rotating(new Vector3f(0, 1, 0), 180);
        EASEL.show(
                Easel.tile("", Easel.RED, 0.5f).setPosition(-0.5f, 0, 0).setTransform(away),
                Easel.tile("", Easel.BLUE, 0.5f)
                        .setMaterial(oneSided)
                        .setPosition(0.5f, 0, 0)
                        .setTransform(away));
        EASEL.assertPixels(25, 50, 0xFF0000, 75, 50, 0);
        options().set("backface-type", "visible");
        EASEL.assertPixels(25, 50, 0xFF0000, 75, 50, 0x0000FF);
        options().set("backface-type", "hidden");
        EASEL.assertPixels(25, 50, 0, 75, 50, 0);
    }

    @Test
    void theCameraStaysForAnotherFileOnlyIfAsked() throws IOException {
        EASEL.view.open(Checkout.model("blocks.obj"));
        Vector3f eye = EASEL.view.camera().eye();
        options().set("keep-camera", "true");
        EASEL.view.open(Checkout.model("swing.gltf"));
        assertThat(EASEL.view.camera().eye()).isEqualTo(eye);
        options().set("keep-camera", "false");
        EASEL.view.open(Checkout.model("hill.xyz"));
        assertThat(EASEL.view.camera().eye()).isNotEqualTo(eye);
    }

    @Test
    void anArmatureJoinsItsJoints() {
        Node hand = new Node("hand").setPosition(1, 0, 0);
        Node arm = new Node("arm").setPosition(-0.5f, 0.49f, 0).add(hand);
        EASEL.show(
                arm,
                Easel.tile("", Easel.RED, 0.2f)
                        .setSkin(new Skin(List.of(arm, hand), List.of(new Matrix4f(), new Matrix4f()))));
        EASEL.assertPixels(25, 25, 0, 50, 25, 0);
        options().set("armature", "true");
        EASEL.assertPixels(25, 25, 0x7EE0A0, 50, 25, 0x7EE0A0, 75, 25, 0x7EE0A0, 50, 75, 0);
    }

    @Test
    void aColourTextureCoversTheModelOrSaysWhyNot() throws IOException {
        EASEL.show(Easel.tile("", Easel.RED, 2));
        options().set("texture-base-color", picture(0x00FF00, 0x0000FF));
        EASEL.assertPixels(25, 50, 0x00FF00, 75, 50, 0x0000FF);

        Mesh bare = Mesh.of(
                Geometry.builder().positions(-1, -1, 0, 1, -1, 0, 0, 1, 0).build(), Topology.TRIANGLES);
        EASEL.show(new Node("", bare).setMaterial(Easel.flat(Easel.RED)));
        EASEL.assertPixels(50, 50, 0xFF0000);
        assertThat(EASEL.notices).singleElement().asString().contains("no texture coordinates");
    }

    @Test
    void aTextureThatCannotBeReadFailsEveryPictureByName() throws IOException {
        EASEL.show(Easel.tile("", Easel.RED, 2));
        options()
                .set("texture-base-color", "no-such.png")
                .set(
                        "texture-normal",
                        Files.writeString(folder.resolve("damaged.png"), "no picture")
                                .toString());
        for (int picture = 0; picture < 2; picture++) {
            assertThatThrownBy(EASEL.view::render).hasMessageContainingAll("no-such.png", "damaged.png");
        }
        assertThat(EASEL.notices).as("it is not told twice").isEmpty();

        options().reset("texture-base-color");
        options().reset("texture-normal");
        EASEL.assertPixels(50, 50, 0xFF0000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModelsOwnPictureLiesAsItDid(boolean vRunsUp) throws IOException {
        BufferedImage image = new BufferedImage(1, 8, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 8).forEach(y -> image.setRGB(0, y, y < 4 ? 0x00FF00 : 0x0000FF));
        Path file = folder.resolve("own.png");
        ImageIO.write(image, "png", file.toFile());
        Texture own =
                Texture.of(EASEL.vitrine.loader().loadImage(file.toString())).setFlipped(vRunsUp);
        Material material = Easel.flat(Color.WHITE);
        material.setMap(MapSlot.BASE_COLOR, TextureMap.of(own));
        EASEL.show(new Node("", Easel.square(2)).setMaterial(material));
        int top = vRunsUp ? 0x00FF00 : 0x0000FF;
        EASEL.assertPixels(50, 25, top);
        options().set("texture-base-color", file.toString());
        EASEL.assertPixels(50, 25, top);
    }

    /** Each picture's left half does nothing to a white, matt surface: no glow, no tilt, no occlusion. The light is above. */
    @ParameterizedTest
    @CsvSource({"emissive,000000,ffffff,true", "normal,8080ff,8000a0,false", "material,ffff00,00ff00,false"})
    void theOtherTexturesLightenOrDarken(String slot, String left, String right, boolean lighter) throws IOException {
        EASEL.show(Easel.tile("", Easel.RED, 2).setMaterial(PhysicalMaterial.of(Color.of(0.5f, 0.5f, 0.5f), 0, 1)));
        int plain = EASEL.view.render().argb(25, 50) & 0xFFFFFF;
        options().set("texture-" + slot, picture(Integer.parseInt(left, 16), Integer.parseInt(right, 16)));
        EASEL.assertPixels(25, 50, plain);
        int change = (EASEL.view.render().argb(75, 50) & 255) - (plain & 255);
        assertThat(lighter ? change : -change).isGreaterThan(10);
    }

    @Test
    void theGridHasTheGivenSpacingColourAndHeight() {
        options()
                .set("up", "+Z")
                .set("grid", "true")
                .set("grid-color", "0,1,0")
                .set("grid-unit", "0.62")
                .set("grid-subdivisions", "2");
        EASEL.show(
                Easel.tile("", Easel.RED, 0.1f).setPosition(-0.9f, -0.9f, -1),
                Easel.tile("", Easel.RED, 0.1f).setPosition(0.9f, 0.9f, -1),
                Easel.tile("", Easel.RED, 0.3f).setPosition(0.31f, -0.46f, -1));
        Image under = EASEL.view.render();
        assertThat(IntStream.range(53, 90).filter(x -> (under.argb(x, 42) & 0xFFFFFF) != 0))
                .containsExactly(65, 80, 81);
        assertThat(under.argb(65, 42) & 0xFF00FF).isZero();
        EASEL.assertPixels(65, 73, 0xFF0000);
        options().set("grid-absolute", "true");
        assertThat(EASEL.view.render().argb(65, 73) & 0xFF00)
                .as("the line crosses the tile below it")
                .isPositive();
    }

    /** Writes a picture of two halves. */
    private String picture(int left, int right) throws IOException {
        BufferedImage image = new BufferedImage(8, 1, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 8).forEach(x -> image.setRGB(x, 0, x < 4 ? left : right));
        Path file = folder.resolve("halves.png");
        ImageIO.write(image, "png", file.toFile());
        return file.toString();
    }
}

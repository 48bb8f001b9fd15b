package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.Subscription;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;

/** What the ui bundle draws and tells with no window. */
class MarksTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    @ParameterizedTest
    @ValueSource(doubles = {0, 5_400_000})
    void gridLinesLieOnRoundNumbersOfTheFile(double east) {
        Node root = new Node().add(Easel.tile("", Color.BLACK, 8).setPosition(0, 0, -9));
        EASEL.view.setScene(new Scene(root).setUp(new Vector3f(0, 0, 1)).setOrigin(new Vector3d(east + 7.29, 7.49, 0)));
        EASEL.view
                .camera()
                .set(new Camera()
                        .setLens(Lens.DEFAULT.withOrthographic(true))
                        .lookAt(new Vector3f(0, 0, -20), new Vector3f(0, 0, -9), new Vector3f(0, 1, 0)));
        EASEL.view.options().set("grid", "true");
        Image picture = EASEL.view.render();

        // Seen from below, x grows to the left: 8 is at pixel 14.5 and 7 at 64.5.
        assertThat(IntStream.range(0, 100).filter(x -> (picture.argb(x, 50) & 255) > 10))
                .containsExactly(14, 64);
    }

    @Test
    void aCutLaysTheInsideOpenToPicking() {
        Node box = Shapes.box(1).setMaterial(PhysicalMaterial.of(Color.WHITE, 0, 1));
        EASEL.show(box);
        EASEL.view.options().set("section-normal", "+Z");

        assertThat(EASEL.view.pick(50, 50).orElseThrow().point().z()).isCloseTo(-0.5f, within(1e-4f));
    }

    @Test
    void theHighlightsRimShowsThroughWhatHidesThePartAndItsTintDoesNot() {
        Node part = Easel.tile("part", Easel.RED, 1);
        EASEL.show(part, Easel.tile("cover", Easel.GREEN, 1).setPosition(0.5f, 0, 1));
        EASEL.view.select(List.of(NodePath.require(EASEL.view.scene().root(), "part")));

        EASEL.assertPixels(40, 50, 0xEA1924, 60, 50, 0x00FF00, 75, 50, 0x6CB6FF, 24, 50, 0x6CB6FF, 80, 50, 0x00FF00);
    }

    @Test
    void aViewThatAProgramPaintsIsNotBlankAndSoInvitesNoDrop() {
        assertThat(EASEL.view.isBlank()).isTrue();
        Subscription painting = EASEL.view.onPaint(painter -> painter.draw(Easel.square(1)));
        assertThat(EASEL.view.isBlank()).isFalse();
        painting.close();
        assertThat(EASEL.view.isBlank()).isTrue();
    }

    @Test
    void eachMarkIsInAPictureOnlyWhenAskedFor() {
        EASEL.view.options().set("resolution", "500,300");
        EASEL.view.setScene(new Scene(Easel.tile("", Color.BLACK, 1)).setName("part.stl"));
        for (String mark : List.of("grid", "axis", "filename", "metadata")) {
            assertThat(EASEL.litPixels()).isZero();
            EASEL.view.options().set(mark, "true");
            assertThat(EASEL.litPixels()).as(mark).isGreaterThan(500);
            EASEL.view.options().reset(mark);
        }
        assertThat(EASEL.notices).isEmpty();
    }
}

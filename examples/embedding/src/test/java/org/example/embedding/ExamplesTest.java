package org.example.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

class ExamplesTest {
    private static Vitrine vitrine;
    private View view;

    @BeforeAll
    static void start() {
        vitrine = Vitrine.start();
    }

    @AfterAll
    static void stop() {
        vitrine.close();
    }

    @BeforeEach
    void open() {
        view = vitrine.viewer().openHeadless(new Options().set("resolution", "300,300"));
    }

    @AfterEach
    void close() {
        view.close();
    }

    private IntStream middleRow() {
        Image image = view.render();
        return IntStream.range(0, 300).map(x -> image.argb(x, 150) & 0xFFFFFF);
    }

    @Test
    void theFirstProgramWritesAGoldenRing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("ring.png");
        First.main(new String[] {file.toString()});
        int[] row = ImageIO.read(file.toFile()).getRGB(0, 300, 1000, 1, null, 0, 1000);
        assertThat(IntStream.of(row)
                        .filter(pixel -> (pixel >> 16 & 255) > (pixel & 255) + 40)
                        .count())
                .isGreaterThan(50);
    }

    @Test
    void aClickMovesThePawn() {
        Chessboard.show(view);
        Vector3f pixel = view.camera().project(new Vector3f(6, 0.1f, -5), view.size());
        for (InputEvent.Pointer.Kind kind : List.of(InputEvent.Pointer.Kind.PRESS, InputEvent.Pointer.Kind.RELEASE)) {
            view.send(new InputEvent.Pointer(kind, pixel.x, pixel.y, InputEvent.Button.LEFT, Set.of()));
        }
        assertThat(view.query(() -> view.scene().node("pawn").orElseThrow().position()))
                .isEqualTo(new Vector3f(6, 0.1f, -5));
        view.render();
        assertThat(view.stats().drawCalls()).isLessThan(10);
    }

    @Test
    void bothPassesOfTheEffectShow() {
        view.show(Inked.ball());
        assertThat(middleRow().boxed()).contains(0xFFFFFF, 0xFF8000);
    }

    @Test
    void theComputedRingsShowOnTheBox() {
        Ripples.show(view);
        assertThat(middleRow().map(pixel -> (pixel >> 16) - (pixel & 255)).boxed())
                .anyMatch(redness -> redness > 80)
                .anyMatch(redness -> redness < -80);
    }

    @Test
    void theStillLifeSurvivesExport(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("still-life.glb");
        assertThat(vitrine.loader().export(StillLife.scene(), file)).isEmpty();
        view.open(file.toString());
        assertThat(view.query(() -> SceneFacts.of(view.scene()).triangles()))
                .isEqualTo(SceneFacts.of(StillLife.scene()).triangles());
    }
}

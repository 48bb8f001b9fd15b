package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.Color;
import org.vitrine.api.build.Cylinder;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.tool.Controls;
import org.vitrine.api.view.View;

/** Each question that a tool answers, on a model whose answer is known. A unit is 50 pixels. */
class ToolsTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    @TempDir
    Path folder;

    private static void click(float x, float y) {
        EASEL.view.send(new InputEvent.Pointer(InputEvent.Pointer.Kind.PRESS, x, y, InputEvent.Button.LEFT, Set.of()));
        EASEL.view.send(
                new InputEvent.Pointer(InputEvent.Pointer.Kind.RELEASE, x, y, InputEvent.Button.LEFT, Set.of()));
    }

    private static Controls panel(String tool) {
        return Controls.of(EASEL.view, tool);
    }

    private static void select(String path) {
        EASEL.view.select(List.of(NodePath.require(EASEL.view.scene().root(), path)));
    }

    @Test
    void willItPrint() {
        EASEL.show(Shapes.box(1, 2, 3), Easel.tile("sheet", Easel.RED, 1).setPosition(5, 0, 0));
        assertThat(panel("solid").get("Open edges (red)")).isEqualTo("4");
        select("box");
        assertThat(panel("solid").get("Volume")).isEqualTo("6");
    }

    @Test
    void clicksNearCornersMeasureBetweenThem() {
        EASEL.show(Shapes.box(1.2f, 0.5f, 0.5f));
        Controls measure = panel("measure");
        click(23, 60);
        click(83, 35);
        measure.set("Measure", "Angle");
        click(22, 40);
        click(22, 60);
        click(78, 60);
        assertThat(measure.get("Measured")).isEqualTo("1.3\n90°");
    }

    @Test
    void aShaftHasItsTrueDiameterWhateverItsFacets() {
        EASEL.show(Shapes.cylinder(new Cylinder(1.25f, 1.25f, 0.8f, 12, 1, true, true)));
        Controls measure = panel("measure").set("Measure", "Diameter");
        click(56, 30);
        assertThat(measure.get("Measured")).isEqualTo("Ø 1.25");
    }

    @Test
    void aCapFillsTheCutOfASolid() {
        EASEL.show(Shapes.box(1).setMaterial(PhysicalMaterial.of(Color.WHITE, 0, 1)));
        EASEL.view.options().set("section-normal", "+Z");
        Image hollow = EASEL.view.render();
        EASEL.view.options().set("section-caps", "true");
        Image capped = EASEL.view.render();
        assertThat(shades(hollow)).hasSize(1);
        assertThat(shades(capped)).as("hatching").hasSizeGreaterThan(1);
        assertThat(EASEL.litPixels()).isEqualTo(50 * 50);
    }

    private static Set<Integer> shades(Image picture) {
        return IntStream.range(35, 65)
                .mapToObj(x -> (picture.argb(x, 50) & 255) / 24)
                .collect(Collectors.toSet());
    }

    @Test
    void partsMoveApartAndGhostsLetTheSelectionThrough() {
        EASEL.show(
                Easel.tile("a", Easel.RED, 0.4f).setPosition(-0.2f, 0, 0),
                Easel.tile("b", Easel.BLUE, 0.4f).setPosition(0.2f, 0, 0));
        panel("explode").set("Explode", "2");
        EASEL.assertPixels(20, 50, 0xFF0000, 45, 50, 0, 80, 50, 0x0000FF);
        assertThat(EASEL.view.pick(80, 50).orElseThrow().path().toString()).endsWith("b");
        select("a");
        panel("explode").set("Ghost the rest", "true");
        assertThat(EASEL.view.render().argb(80, 50) & 255).isBetween(1, 160);
    }

    @Test
    void twoVersionsDifferByAKnownDistance() throws Exception {
        String square = "v 0 0 Z\nv 4 0 Z\nv 4 4 Z\nv 0 4 Z\nf 1 2 3 4\n";
        Files.writeString(folder.resolve("old.obj"), square.replace("Z", "0"));
        Files.writeString(folder.resolve("new.obj"), square.replace("Z", "0.25"));
        assertThat(Program.run(
                                folder,
                                "old.obj",
                                "new.obj",
                                "--multi-file-mode=all",
                                "--compare=distance",
                                "--info",
                                "--json")
                        .ok())
                .contains("\"triangles\":4", "\"compare\":{\"largest\":0.25,\"mean\":0.25}");
    }

    @Test
    void aPartIsFoundByWildcardAndFramed() throws Exception {
        EASEL.show(
                Shapes.box(1),
                new Node("Engine").add(Shapes.box(0.1f).setName("Bolt 7").setPosition(30, 2, 0)));
        View view = EASEL.view;
        view.fit(NodePath.findAll(view.scene().root(), "*Bolt*"));
        Await.until("the bolt is framed", () -> view.pick(50, 50).isPresent());
        assertThat(view.pick(50, 50).orElseThrow().point().x()).isCloseTo(30, within(0.06f));
    }

    @Test
    void theSelectionTellsWhatItIsMadeOf() {
        EASEL.show(Shapes.box(1, 2, 3).setMaterial(PhysicalMaterial.of(Easel.RED, 1, 0.25f)), Shapes.sphere(1));
        select("box");
        assertThat(panel("inspect").lines())
                .contains("Triangles  12", "Size  1 × 2 × 3", "Colour  #ff0000", "Metallic  1", "Roughness  0.25");
    }

    @Test
    void theLookChangesInAPanelAndComesBack() {
        EASEL.show(Easel.tile("", Easel.RED, 1));
        Controls look = panel("appearance").set("Model colour", "0,1,0").set("Background", "0,0,1");
        EASEL.assertPixels(50, 50, 0x00FF00, 5, 5, 0x0000FF);
        look.press("The model's own look");
        EASEL.assertPixels(50, 50, 0xFF0000);
    }

    @Test
    void aTurnBecomesOneFilm() throws Exception {
        Files.writeString(
                folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        Program.run(
                        folder,
                        "a.obj",
                        "--resolution=80,60",
                        "--exec=turntable '{frame}.png' 4; turntable a.apng 4; turntable a.gif 4",
                        "--headless")
                .ok();
        assertThat(Pictures.differingShare(
                        Pictures.read(folder.resolve("a.apng")), Pictures.read(folder.resolve("0000.png"))))
                .isZero();
        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            gif.setInput(in);
            assertThat(gif.getNumImages(true)).isEqualTo(4);
            assertThat(Pictures.differingShare(gif.read(2), Pictures.read(folder.resolve("0002.png"))))
                    .isLessThan(Pictures.SHARE_TOLERANCE);
        }
    }
}

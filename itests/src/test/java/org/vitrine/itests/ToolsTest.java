package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.Color;
import org.vitrine.api.build.Cylinder;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Transform;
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

    private static void click(Vector3f point) {
        Vector3f seen = EASEL.view.camera().project(point, EASEL.view.size());
        click(seen.x, seen.y);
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
    void aBoreInAStepFileHasItsExactDiameterFromWallAndRim() throws IOException {
        EASEL.view.open(Checkout.model("washer.step"));
        Controls measure = panel("measure").set("Measure", "Diameter");
        click(new Vector3f(0, 0, 3));
        click(new Vector3f(4.5f, 0, 5));
        click(new Vector3f(8, 0, 5));
        assertThat(measure.get("Measured")).isEqualTo("Ø 6.35 mm\nØ 6.35 mm\nØ 18 mm");
    }

    @Test
    void aFlatFaceBetweenChamfersHasNoDiameter() throws IOException {
        String profile = "v -4 0 Z\nv 4 0 Z\nv 4.2 -0.05 Z\nv 4.35 -0.15 Z\nv -4.2 -0.05 Z\nv -4.35 -0.15 Z\n";
        EASEL.view.open(Files.writeString(
                        folder.resolve("bar.obj"),
                        profile.replace("Z", "2") + profile.replace("Z", "-2")
                                + "f 1 2 8 7\nf 2 3 9 8\nf 3 4 10 9\nf 5 1 7 11\nf 6 5 11 12\n")
                .toString());
        panel("measure").set("Measure", "Diameter");
        click(new Vector3f());
        assertThat(EASEL.view.options().asMap()).doesNotContainKey("measurements");
        assertThat(EASEL.notices).containsExactly("There is no round hole or shaft there");
    }

    @Test
    void facesAreMeasuredSquarelyAndOnlyIfParallel() {
        EASEL.show(
                Easel.tile("near", Easel.RED, 0.5f).setPosition(-0.6f, 0.5f, 0.5f),
                Easel.tile("far", Easel.RED, 0.5f).setPosition(0.6f, 0, -0.25f),
                Easel.tile("askew", Easel.RED, 0.5f)
                        .setPosition(0, -0.6f, 0)
                        .setTransform(Transform.rotating(new Vector3f(0, 1, 0), 30)));
        Controls measure = panel("measure").set("Measure", "Face to face");
        click(20, 25);
        click(80, 50);
        click(20, 25);
        click(50, 80);
        assertThat(measure.get("Measured")).isEqualTo("0.75");
        assertThat(EASEL.notices).containsExactly("Those faces are not parallel: they meet at 150°");
    }

    @Test
    void aNoteAndAPointLiveInTheOptions() {
        EASEL.show(Easel.tile("", Easel.RED, 1));
        Controls measure = panel("measure").set("Measure", "Note").set("Text", "Weld; then grind");
        click(73, 27);
        measure.set("Measure", "Point");
        click(27, 73);
        String stored = EASEL.view.options().asMap().get("measurements");
        assertThat(stored).startsWith("note 0.5,0.5,0.0 ");
        measure.press("Remove all");
        EASEL.view.options().set("measurements", stored);
        assertThat(measure.get("Measured")).isEqualTo("Weld; then grind\n-0.5, -0.5, 0");
    }

    @Test
    void aCapFillsTheCutOfASolid() {
        EASEL.show(Shapes.box(1).setMaterial(PhysicalMaterial.of(Color.WHITE, 0, 1)));
        EASEL.view.options().set("section-normal", "+Z");
        Image hollow = EASEL.view.render();
        EASEL.view.options().set("section-caps", "true");
        Image capped = EASEL.view.render();
        assertThat(shades(hollow, 35, 65)).hasSize(1);
        assertThat(shades(capped, 35, 65)).as("hatching").hasSizeGreaterThan(1);
        assertThat(EASEL.litPixels()).isEqualTo(50 * 50);
    }

    private static Set<Integer> shades(Image picture, int fromX, int toX) {
        return IntStream.range(fromX, toX)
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

    /** The lid's corners all lie on the trough's rim. Its middle is 1 from the walls, and a point of it 0.5 on average. */
    @Test
    void comparingSeesAChangeBetweenVertices() throws Exception {
        String rim = "v -1 0 0\nv 1 0 0\nv 1 0 8\nv -1 0 8\n";
        Path trough = Files.writeString(
                folder.resolve("trough.obj"),
                rim + "v -1 -1 0\nv 1 -1 0\nv 1 -1 8\nv -1 -1 8\nf 1 4 8 5\nf 2 3 7 6\nf 5 6 7 8\n");
        Path lid = Files.writeString(folder.resolve("lid.obj"), rim + "f 1 2 3 4\n");
        EASEL.view.open(trough.toString());
        Controls compare = panel("compare").set("Path", lid.toString());
        Await.until("the second model starts the overlay", () -> compare.lines().contains("Show  overlay"));

        compare.set("Show", "distance");
        List<String> legend = new CopyOnWriteArrayList<>();
        EASEL.view.addLayer(new Layer() {
            @Override
            public Phase phase() {
                return Phase.OVERLAY;
            }

            @Override
            public void draw(Frame frame) {
                frame.marks().forEach(mark -> legend.addAll(mark.texts()));
            }
        });
        EASEL.view.render();
        assertThat(Double.parseDouble(legend.get(0).replace("Mean ", ""))).isCloseTo(0.5, within(0.001));
        assertThat(legend.get(3)).isEqualTo("1");

        EASEL.view.open(lid.toString());
        assertThat(EASEL.view.options().isSet("compare")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"front,2,1", "back,2,-1", "side,0,1", "left,0,-1", "top,1,1", "bottom,1,-1"})
    void aStandardViewFacesItsSide(String action, int axis, float sign) {
        EASEL.view.show(Shapes.box(1, 2, 3));
        EASEL.view.perform(action);
        assertThat(EASEL.view.pick(53, 48).orElseThrow().normal().get(axis)).isCloseTo(sign, within(1e-4f));
    }

    @Test
    void aModelWithoutAUnitIsGivenOne() {
        EASEL.show(Shapes.box(1, 2, 3));
        assertThat(panel("solid").set("Unit", "mm").get("Volume")).isEqualTo("6 mm³");
    }

    @Test
    void aSurveyKeepsItsMillimetres() throws IOException {
        EASEL.view.open(Files.writeString(
                        folder.resolve("survey.xyz"),
                        "500000.000 4000000.000 10\n500107.623 4000000.000 10\n500050 4000040 12\n")
                .toString());
        EASEL.view
                .options()
                .set("measurements", "distance 500000,4000000,10 500107.623,4000000,10; point 500107.623,4000000,10");
        assertThat(panel("measure").get("Measured")).isEqualTo("107.623\n500107.623, 4000000, 10");
    }

    @Test
    void aPocketShowsInAnOrthographicFrontViewWithNoFlag() {
        EASEL.view.show(new Node().add(Shapes.box(2, 2, 0.2f)).add(Shapes.box(1, 1, 1)));
        EASEL.view.options().set("camera-orthographic", "true").set("camera-direction", "-Z");
        assertThat(shades(EASEL.view.render(), 15, 40))
                .as("the step between two parallel faces")
                .hasSizeGreaterThan(1);
    }

    @Test
    void anUncolouredCloudIsShadedWithNoFlag() {
        FloatArray hill = new FloatArray();
        for (int i = 0; i < 200 * 200; i++) {
            float x = i % 200 / 100f - 1;
            float z = Math.floorDiv(i, 200) / 100f - 1;
            hill.add(x, (float) Math.exp(-8 * (x * x + z * z)), z);
        }
        EASEL.view.show(new Node(
                "", Mesh.of(Geometry.builder().positions(hill.toArray()).build(), Topology.POINTS)));
        Image first = EASEL.view.render();
        EASEL.view.options().set("eye-dome-lighting", "true");
        assertThat(EASEL.view.render().pixels()).isEqualTo(first.pixels());
        EASEL.view.options().set("eye-dome-lighting", "false");
        assertThat(EASEL.view.render().pixels()).isNotEqualTo(first.pixels());
    }

    @Test
    void aFitMakesRoomForAPanelThatOpensLater() {
        EASEL.show(Easel.tile("", Easel.RED, 1));
        EASEL.view.fit();
        EASEL.assertPixels(80, 50, 0xFF0000);
        EASEL.view.setMargins(0, 0, 40, 0);
        EASEL.assertPixels(5, 50, 0xFF0000, 55, 50, 0xFF0000, 62, 50, 0);
    }

    @Test
    void anExportIsTurnedAsThePanelSays() throws Exception {
        EASEL.show(Shapes.box(1, 2, 3));
        panel("save")
                .set("Folder", folder.toString())
                .set("Format", "stl")
                .set("Up", "+Z")
                .press("Export");
        Await.until("it is saved", () -> EASEL.notices.contains("Saved " + folder.resolve("model.stl")));
        EASEL.view.open(folder.resolve("model.stl").toString());
        assertThat(panel("inspect").get("Size")).isEqualTo("1 × 3 × 2");
        assertThat(panel("save").set("Up", "as it is").get("Up")).isEqualTo("as it is");
    }

    @Test
    void allOptionsListsWhatIsSetAndFindsTheRest() {
        Controls options = panel("options");
        assertThat(options.lines()).contains("anti-aliasing  none").noneMatch(line -> line.startsWith("invert-zoom"));
        options.set("Find", "wheel").set("invert-zoom", "true");
        assertThat(options.set("Find", "").lines()).contains("invert-zoom  true");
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
    void aPictureGoesToStandardOutput() throws Exception {
        ProcessBuilder command = Program.vitrine(folder, Checkout.model("blocks.obj"), "--resolution=80,60", "-o", "-");
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        byte[] bytes = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).isZero();
        assertThat(Pictures.coveredShare(ImageIO.read(new ByteArrayInputStream(bytes))))
                .isGreaterThan(0.1);
    }

    @Test
    void aTurnBecomesOneFilmAndAVideoAsksForFfmpeg() throws Exception {
        Files.writeString(
                folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        ProcessBuilder command = Program.vitrine(
                folder,
                "a.obj",
                "--resolution=80,60",
                "--exec=turntable '{frame}.png' 4; turntable a.apng 4; turntable a.gif 4; turntable a.mp4 4",
                "--headless");
        command.environment().put("PATH", pathWithoutFfmpeg().toString());
        Program.Result result = Program.run(command);
        assertThat(result.err())
                .contains(".mp4 needs ffmpeg, which is not installed")
                .hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
        assertThat(folder.resolve("a.mp4")).doesNotExist();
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

    /** Makes a folder with only the programs that the start script uses. */
    private Path pathWithoutFfmpeg() throws IOException {
        Path path = Files.createDirectory(folder.resolve("path"));
        for (String program : List.of("cksum", "find")) {
            Path real = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(place -> Path.of(place, program))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            Files.createSymbolicLink(path.resolve(program), real);
        }
        return path;
    }
}

package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.api.Color;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.formats.step.StepFormat;
import org.vitrine.loader.Loader;

class StepTest {
    private static final String WHOLE =
            "#41=ADVANCED_FACE('',(),#36,.T.);#49=CLOSED_SHELL('',(#41));#50=MANIFOLD_SOLID_BREP('',#49);";

    private static Scene load(String text, String options) throws IOException {
        return Formats.load("a.step", Formats.utf8(text), LoadOptions.defaults().withFormatOptions(options));
    }

    /** Checks that each side of a triangle has a twin that runs the other way, and returns the volume within. */
    static double closedVolume(Scene scene) {
        List<List<Vector3f>> sides = new ArrayList<>();
        double volume = 0;
        for (Placement placement : Placement.meshes(scene.root())) {
            for (int first = 0; first < placement.mesh().count(); first += 3) {
                Vector3f a = Looks.at(placement.mesh(), Geometry.POSITION, first);
                Vector3f b = Looks.at(placement.mesh(), Geometry.POSITION, first + 1);
                Vector3f c = Looks.at(placement.mesh(), Geometry.POSITION, first + 2);
                sides.addAll(List.of(List.of(a, b), List.of(b, c), List.of(c, a)));
                volume += a.dot(b.cross(c, new Vector3f())) / 6;
            }
        }
        Set<List<Vector3f>> distinct = new HashSet<>(sides);
        assertThat(distinct)
                .hasSameSizeAs(sides)
                .allMatch(side -> distinct.contains(List.of(side.get(1), side.get(0))));
        assertThat(scene.warnings()).isEmpty();
        return volume;
    }

    static Stream<Arguments> solids() {
        String tip = Step.CAN.replace("(#32,#33)", "(#32)").replace(",#43)", ")");
        String wall = "CYLINDRICAL_SURFACE('',#10,2.)";
        String sweeps =
                "#60=DIRECTION('',(0.,0.,1.));#61=VECTOR('',#60,1.);#62=LINE('',#20,#61);#63=AXIS1_PLACEMENT('',#9,#60);";
        String horn = """
        #20=CARTESIAN_POINT('',(4.,0.,0.));#22=VERTEX_POINT('',#20);#24=CIRCLE('',#10,4.);
        #60=CARTESIAN_POINT('',(2.,0.,0.));#61=DIRECTION('',(0.,-1.,0.));#62=AXIS2_PLACEMENT_3D('',#60,#61,$);
        #25=CIRCLE('',#62,2.);#26=EDGE_CURVE('',#22,#22,#24,.T.);#27=EDGE_CURVE('',#22,#22,#25,.T.);
        #28=ORIENTED_EDGE('',*,*,#26,.T.);#29=ORIENTED_EDGE('',*,*,#27,.T.);
        #30=ORIENTED_EDGE('',*,*,#26,.F.);#31=ORIENTED_EDGE('',*,*,#27,.F.);
        #32=EDGE_LOOP('',(#28,#29,#30,#31));#33=FACE_BOUND('',#32,.T.);#36=TOROIDAL_SURFACE('',#10,2.,2.);
        """ + WHOLE.replace("()", "(#33)");
        return Stream.of(
                Arguments.of("can", Step.CAN, 20 * Math.PI),
                Arguments.of(
                        "extrusion",
                        sweeps + Step.CAN.replace(wall, "SURFACE_OF_LINEAR_EXTRUSION('',#24,#61)"),
                        20 * Math.PI),
                Arguments.of(
                        "revolution",
                        sweeps + Step.CAN.replace(wall, "SURFACE_OF_REVOLUTION('',#62,#63)"),
                        20 * Math.PI),
                Arguments.of(
                        "offset",
                        "#60=CYLINDRICAL_SURFACE('',#10,1.);" + Step.CAN.replace(wall, "OFFSET_SURFACE('',#60,1.,.F.)"),
                        20 * Math.PI),
                Arguments.of("cone", tip.replace(wall, "CONICAL_SURFACE('',#10,2.,-0.785398163)"), 8 * Math.PI / 3),
                Arguments.of("dome", tip.replace(wall, "SPHERICAL_SURFACE('',#10,2.)"), 16 * Math.PI / 3),
                Arguments.of("horn torus", horn, 16 * Math.PI * Math.PI),
                Arguments.of("sphere", "#36=SPHERICAL_SURFACE('',#10,3.);" + WHOLE, 36 * Math.PI),
                Arguments.of("torus", "#36=TOROIDAL_SURFACE('',#10,3.,1.);" + WHOLE, 6 * Math.PI * Math.PI));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("solids")
    void aSolidIsWatertightAndFacesOutwards(String name, String entities, double volume) throws IOException {
        assertThat(closedVolume(load(Step.part(entities), ""))).as(name).isCloseTo(volume, within(0.015 * volume));
    }

    @Test
    void aRationalSplineIsExact() throws IOException {
        String quarter = """
#20=CARTESIAN_POINT('',(1.,0.,0.));#21=CARTESIAN_POINT('',(1.,1.,0.));#22=CARTESIAN_POINT('',(0.,1.,0.));
#23=CARTESIAN_POINT('',(1.,0.,2.));#24=CARTESIAN_POINT('',(1.,1.,2.));#25=CARTESIAN_POINT('',(0.,1.,2.));
#36=(B_SPLINE_SURFACE(2,1,((#20,#23),(#21,#24),(#22,#25)),.UNSPECIFIED.,.F.,.F.,.F.)
B_SPLINE_SURFACE_WITH_KNOTS((3,3),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.)
RATIONAL_B_SPLINE_SURFACE(((1.,1.),(0.70710678,0.70710678),(1.,1.))));
""";
        Scene scene = load(Step.part(quarter + WHOLE), "");
        Mesh mesh = Looks.first(scene).mesh();
        assertThat(SceneFacts.of(scene).area()).isCloseTo(Math.PI, within(0.01));
        for (int i = 0; i < mesh.count(); i++) {
            assertThat(Looks.at(mesh, Geometry.POSITION, i).mul(1, 1, 0).distance(Looks.at(mesh, Geometry.NORMAL, i)))
                    .isLessThan(1e-4f);
        }
    }

    @Test
    void instancesShareAMeshAndUnitsMayBeMixed() throws IOException {
        Scene scene = load(Step.file(Step.PAIR), "");
        List<Placement> cans = Placement.meshes(scene.root());
        assertThat(cans).hasSize(2);
        assertThat(cans.get(0).mesh()).isSameAs(cans.get(1).mesh());
        assertThat(scene.root().find("Pair::Boîte")).isPresent();
        assertThat(scene.metersPerUnit()).hasValue(0.001);
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {-50.8, -50.8, 0, 50.8, 50.8, 132}, within(1e-3));
    }

    @Test
    void aMappedItemPlacesARepresentation() throws IOException {
        String mapped =
                "#60=SHAPE_REPRESENTATION('',(#50),#5);#61=REPRESENTATION_MAP(#10,#60);#62=MAPPED_ITEM('',#61,#12);";
        assertThat(Looks.bounds(load(Step.file(Step.CAN + mapped + Step.product(100, "Top", "#62", 5)), "")))
                .containsExactly(new double[] {-2, -2, 5, 2, 2, 10}, within(1e-5));
    }

    @Test
    void aFaceMayHaveAColourOfItsOwn() throws IOException {
        String styles = """
#60=STYLED_ITEM('',(#61),#43);#61=PRESENTATION_STYLE_ASSIGNMENT((#62));#62=SURFACE_STYLE_USAGE(.BOTH.,#63);
#63=SURFACE_SIDE_STYLE('',(#64));#64=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#65,(#66));
#65=COLOUR_RGB('',1.,0.,0.);#66=SURFACE_STYLE_TRANSPARENT(0.25);
""";
        Scene scene = load(Step.part(Step.CAN + styles), "");
        assertThat(Placement.meshes(scene.root())).hasSize(2);
        assertThat(scene.materials()).extracting(Material::baseColor).containsExactly(new Color(1, 0, 0, 0.75f));
    }

    @Test
    void optionsSetTheFinenessAndAddTheEdges() throws IOException {
        assertThat(Looks.counts(load(Step.part(Step.CAN), "chord=1 angle=45 edges")))
                .isEqualTo("28 triangles, 16 lines, 0 points");
    }

    @Test
    void tessellatedFacesAreRead() throws IOException {
        String square =
                "#20=COORDINATES_LIST('',4,((0.,0.,0.),(2.,0.,0.),(0.,2.,0.),(2.,2.,0.)));#21=COMPLEX_TRIANGULATED_FACE('',#20,4,((0.,0.,1.)),$,(),((1,2,3,4)),());#50=TESSELLATED_SHELL('',(#21),$);";
        assertThat(SceneFacts.of(load(Step.part(square), "")).area()).isEqualTo(4);
    }

    @Test
    void aBadFaceIsNamedAndTheRestShows() throws IOException {
        Scene scene = load(Step.part(Step.CAN.replace("#36,.T.", "#99,.T.")), "");
        assertThat(scene.warnings()).containsExactly("face #41 is left out: #99 does not exist");
        assertThat(SceneFacts.of(scene).area()).isCloseTo(8 * Math.PI, within(0.2));
    }

    @Test
    void anAssemblyMayNotContainItself() {
        assertThatThrownBy(() -> load(Step.file(Step.PAIR + Step.use(220, 110, 110, 10)), ""))
                .hasMessageContainingAll("a.step", "contains itself");
    }

    @Test
    void partsMayLieInOtherFiles(@TempDir Path folder) throws IOException {
        String top = Step.file(Step.product(100, "Top", "#10", 5)
                + "#60=DOCUMENT_FILE('can.stp','','',$,'','');#61=APPLIED_DOCUMENT_REFERENCE(#60,'',(#100));");
        Path file = Files.writeString(folder.resolve("top.stp"), top);
        Files.writeString(folder.resolve("can.stp"), Step.part(Step.CAN));
        assertThat(Formats.load(file).root().find("Top::Part")).isPresent();
        Files.writeString(folder.resolve("can.stp"), top);
        assertThatThrownBy(() -> Formats.load(file)).hasMessageContaining("can.stp contains itself");
    }

    @Test
    void aPackedFileMayBeGzipOrZip() throws IOException {
        byte[] plain = Formats.utf8(Step.part(Step.CAN));
        for (byte[] packed : List.of(Samples.gzip(plain), Samples.zip(Map.of("can.stp", plain)))) {
            assertThat(closedVolume(Formats.load("a.stpZ", packed))).isCloseTo(20 * Math.PI, within(0.3));
        }
    }

    @Test
    void theVerticesAndEdgesOfARoundFaceLieOnItsTrueCircle() throws IOException {
        List<Placement> meshes =
                Placement.meshes(load(Step.part(Step.CAN), "edges").root());
        assertThat(meshes)
                .extracting(placement -> placement.mesh().topology().corners())
                .containsExactly(3, 2);
        for (Placement placement : meshes) {
            for (int i = 0; i < placement.mesh().count(); i++) {
                assertThat(Looks.at(placement.mesh(), Geometry.POSITION, i)
                                .mul(1, 1, 0)
                                .length())
                        .isCloseTo(2, within(1e-6f));
            }
        }
    }

    private static String manyFaces() {
        return Step.part(Step.CAN.replace("(#41,#42,#43)", "(#41" + ",#42,#43".repeat(100) + ")"));
    }

    @Test
    void progressRisesWhileFacesAreMeshed() throws IOException {
        List<Double> reported = new CopyOnWriteArrayList<>();
        Formats.load("a.step", Formats.utf8(manyFaces()), LoadOptions.defaults().withProgress(reported::add));
        assertThat(reported)
                .isSorted()
                .endsWith(1.0)
                .filteredOn(share -> share > 0.4 && share < 1)
                .hasSizeGreaterThan(20);
    }

    @Test
    void cancellingStopsTheMeshing(@TempDir Path folder) throws Exception {
        CompletableFuture<CompletableFuture<Scene>> load = new CompletableFuture<>();
        CompletableFuture<IOException> stopped = new CompletableFuture<>();
        Loader loader = new Loader();
        Formats.add(loader, "step", 0, new SceneFormat() {
            @Override
            public boolean recognizes(SceneSource source) {
                return true;
            }

            @Override
            public Scene read(SceneSource source) throws IOException {
                try {
                    return new StepFormat().read(source);
                } catch (IOException e) {
                    stopped.complete(e);
                    throw e;
                } finally {
                    stopped.complete(new IOException("the reader went on to the end"));
                }
            }
        });
        load.complete(loader.loadAsync(
                Files.writeString(folder.resolve("a.step"), manyFaces()).toString(),
                LoadOptions.defaults().withProgress(share -> {
                    if (share > 0.5) {
                        load.join().cancel(true);
                    }
                })));
        assertThat(stopped.get()).isInstanceOf(InterruptedIOException.class);
    }
}

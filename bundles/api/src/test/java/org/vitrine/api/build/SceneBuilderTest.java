package org.vitrine.api.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vitrine.api.build.Built.corners;
import static org.vitrine.api.build.Built.cube;
import static org.vitrine.api.build.Built.mesh;
import static org.vitrine.api.build.Built.normal;
import static org.vitrine.api.build.Built.numbered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class SceneBuilderTest {
    private final SceneBuilder builder = new SceneBuilder();

    @Test
    void trianglesIgnoreLeftovers() {
        assertThat(corners(builder.addTriangles(numbered(8)).finish())).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void quadsShareOneNormalAndIgnoreLeftovers() {
        Node root = new SceneBuilder(Smoothing.FACETED).addQuads(numbered(7)).finish();
        assertThat(corners(root)).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(normal(mesh(root), 5)).isEqualTo(normal(mesh(root), 0));
        assertThat(mesh(root).geometry().vertexCount()).isEqualTo(4);
    }

    @Test
    void aFanOfFiveGivesNineIndices() {
        assertThat(corners(builder.addFan(numbered(5)).finish())).containsExactly(0, 1, 2, 0, 2, 3, 0, 3, 4);
    }

    @Test
    void aStripOfSixGivesTwelveIndices() {
        assertThat(corners(builder.addStrip(numbered(6)).finish())).containsExactly(0, 1, 2, 2, 1, 3, 2, 3, 4, 4, 3, 5);
    }

    @Test
    void aQuadStripStepsByTwo() {
        assertThat(corners(builder.addQuadStrip(numbered(7)).finish()))
                .containsExactly(0, 2, 3, 0, 3, 1, 2, 4, 5, 2, 5, 3);
    }

    @Test
    void aTriangulatedFaceClosesItsRimAndHasOneNormal() {
        Node root = new SceneBuilder(Smoothing.FACETED)
                .addTriangulatedFace(numbered(4))
                .finish();
        assertThat(corners(root)).containsExactly(0, 1, 2, 0, 2, 3, 0, 3, 1);
        assertThat(mesh(root).geometry().vertexCount()).isEqualTo(4);
    }

    @Test
    void interleavedQuadsJoinBottomToTop() {
        Node root = builder.addInterleavedQuads(numbered(3), numbered(3).translated(10, 0, 5))
                .finish();
        assertThat(corners(root)).containsExactly(0, 1, 11, 0, 11, 10, 1, 2, 12, 1, 12, 11);
    }

    @Test
    void aConcavePolygonIsFilledExactly() {
        VertexList u = VertexList.of(0, 0, 0, 3, 0, 0, 3, 3, 0, 2, 3, 0, 2, 1, 0, 1, 1, 0, 1, 3, 0, 0, 3, 0);
        Node root = builder.addPolygon(u).finish();
        assertThat(SceneFacts.of(new Scene(root)).area()).isEqualTo(7);
        assertThat(normal(mesh(root), 0).z).isEqualTo(1);
    }

    @Test
    void aPaneHasItsTextureOriginAtTheBottomLeft() {
        Mesh pane = mesh(builder.addPane(4, 2).finish());
        assertThat(pane.bounds()).isEqualTo(new Bounds(-2, -1, 0, 2, 1, 0));
        assertThat(Built.position(pane, 0)).isEqualTo(new Vector3f(-2, -1, 0));
        assertThat(VertexList.copyOf(pane.geometry())
                        .values(Geometry.TEXCOORD_0)
                        .toArray())
                .containsExactly(0, 0, 1, 0, 1, 1, 0, 1);
    }

    @Test
    void tooFewVerticesAddNothing() {
        Node root = builder.addTriangles(numbered(2))
                .addQuads(numbered(3))
                .addFan(numbered(2))
                .addStrip(numbered(2))
                .addQuadStrip(numbered(3))
                .addTriangulatedFace(numbered(3))
                .addInterleavedQuads(numbered(1), numbered(5))
                .addPolygon(numbered(2))
                .addTriangles(new VertexList())
                .addPolygon(new VertexList())
                .finish();
        assertThat(root.children()).isEmpty();
    }

    @Test
    void aMissingNormalIsTheCrossProduct() {
        Mesh mesh = mesh(
                builder.addTriangles(VertexList.of(0, 0, 0, 0, 2, 0, 0, 0, 3)).finish());
        assertThat(normal(mesh, 0).equals(1, 0, 0)).isTrue();
    }

    @Test
    void trianglesOfNoAreaAreDroppedUnlessNormalsWereGiven() {
        VertexList flat = VertexList.of(0, 0, 0, 1, 0, 0, 2, 0, 0);
        assertThat(corners(builder.addTriangles(flat).finish())).isEmpty();
        flat.addNormal(0, 0, 2).addNormal(0, 0, 2).addNormal(0, 0, 2);
        Mesh kept = mesh(new SceneBuilder().addTriangles(flat).finish());
        assertThat(kept.count()).isEqualTo(3);
        assertThat(normal(kept, 0).z).isEqualTo(1);
    }

    @Test
    void indexedInputIsTakenRaw() {
        Mesh mesh =
                mesh(builder.addQuads(VertexList.of(0, 0, 0, 0, 0, 0, 1, 0, 0).addIndices(2, 1, 0))
                        .finish());
        assertThat(mesh.geometry().vertexCount()).isEqualTo(3);
        assertThat(mesh.geometry().has(Geometry.NORMAL)).isFalse();
        assertThat(mesh.vertex(0)).isEqualTo(2);
    }

    @Test
    void anIndexOutOfRangeIsNamed() {
        assertThatThrownBy(() -> builder.addTriangles(numbered(3).addIndices(0, 1, 7)))
                .hasMessageContaining("index 7");
    }

    @ParameterizedTest
    @ValueSource(floats = {0.0002f, 1, 50_000})
    void aCubeOfAnySizeGivesEightVerticesSmoothAndTwentyFourFaceted(float size) {
        Mesh smooth = mesh(builder.addQuads(cube(size)).finish());
        Mesh faceted =
                mesh(new SceneBuilder(Smoothing.FACETED).addQuads(cube(size)).finish());
        assertThat(smooth.geometry().vertexCount()).isEqualTo(8);
        assertThat(faceted.geometry().vertexCount()).isEqualTo(24);
        assertThat(List.of(smooth.count(), faceted.count())).containsOnly(36);
        // Corners meet one or two triangles of a side, so this holds only if each direction counts once.
        for (int i = 0; i < 36; i++) {
            assertThat(normal(smooth, i).distance(Built.position(smooth, i).normalize()))
                    .isLessThan(1e-6f);
        }
    }

    @Test
    void aTextureSeamKeepsBothVerticesWithOneNormal() {
        VertexList roof = VertexList.of(0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1);
        IntStream.range(0, 6).forEach(i -> roof.addTexCoord(i < 3 ? 0 : 1, 0));
        Mesh mesh = mesh(builder.addTriangles(roof).finish());
        assertThat(mesh.geometry().vertexCount()).isEqualTo(6);
        assertThat(normal(mesh, 0)).isEqualTo(normal(mesh, 4));
        assertThat(normal(mesh, 0).z).isEqualTo(1);
    }

    @Test
    void sectionsAreNotWeldedButShareAGeometryIfTheirFieldsAgree() {
        builder.addQuads(cube(1))
                .newSection(Smoothing.SMOOTH)
                .addPane(1, 1)
                .newSection(Smoothing.SMOOTH)
                .addQuads(cube(1));
        List<Mesh> meshes = builder.finish().children().stream().map(Node::mesh).toList();
        assertThat(meshes.get(2).geometry())
                .isSameAs(meshes.get(0).geometry())
                .isNotSameAs(meshes.get(1).geometry());
        assertThat(meshes.get(2).geometry().vertexCount()).isEqualTo(16);
        assertThat(meshes.get(2).first()).isEqualTo(36);
        assertThat(meshes.get(2).vertex(0)).isEqualTo(8);
    }

    @Test
    void eachNodeCoversWhatWasAddedWhileItWasCurrent() {
        Node parent = builder.currentNode().setName("parent").setPosition(1, 2, 3);
        builder.addTriangles(numbered(3));
        Node child = builder.pushNode();
        builder.addQuads(numbered(4));
        Node sibling = builder.newNode();
        builder.addFan(numbered(5));
        Node resumed = builder.popNode();
        builder.addTriangles(numbered(3));
        assertThat(builder.finish().children()).containsExactly(parent, resumed);
        assertThat(parent.children()).containsExactly(child, sibling);
        assertThat(resumed.children()).isEmpty();
        assertThat(resumed.position()).isEqualTo(parent.position());
        assertThat(Stream.of(parent, child, sibling, resumed)
                        .map(node -> node.mesh().first() + "+" + node.mesh().count()))
                .containsExactly("0+3", "3+6", "9+9", "18+3");
    }

    @Test
    void aNewSectionClearsTheStackAndStartsAtTheTop() {
        builder.pushNode();
        Node top = builder.newSection(Smoothing.FACETED).addPane(1, 1).currentNode();
        assertThatThrownBy(builder::popNode).isInstanceOf(IllegalStateException.class);
        assertThat(builder.finish().children()).containsExactly(top);
    }

    @Test
    void finishingPrunesEmptyUnnamedNodesSharesAPaletteAndHappensOnce() {
        Material red = ClassicMaterial.of(Color.of(1, 0, 0));
        Node marker = builder.newNode().setName("marker").setMaterial(red);
        Node pane = builder.newNode().setMaterial(red);
        builder.addPane(1, 1).pushNode();
        builder.popNode();
        assertThat(builder.finish().descendants()).containsExactly(marker, pane);
        assertThat(pane.palette()).isSameAs(marker.palette()).isSameAs(builder.palette());
        assertThat(builder.palette().materials()).containsExactly(red);
        assertThatThrownBy(builder::finish).hasMessageContaining("finished");
        assertThatThrownBy(() -> builder.addPane(1, 1)).hasMessageContaining("finished");
    }

    @Test
    void anyShuffledJitteredGridWeldsBackToItsPoints() {
        Random random = new Random(3);
        for (int round = 0; round < 50; round++) {
            int side = 2 + random.nextInt(12);
            float scale = (float) Math.pow(10, random.nextInt(11) - 6);
            List<Integer> cells =
                    new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
            Collections.shuffle(cells, random);
            VertexList loose = new VertexList();
            for (int cell : cells) {
                for (int corner = 0; corner < 4; corner++) {
                    int x = cell % side + (corner == 1 || corner == 2 ? 1 : 0);
                    int y = cell / side + corner / 2;
                    loose.add(new Vector3f(x, y, (float) Math.sin(x * y))
                            .add(side * 5e-7f * random.nextFloat(), side * 5e-7f * random.nextFloat(), 0)
                            .mul(scale));
                }
            }
            Mesh mesh = mesh(new SceneBuilder().addQuads(loose).finish());
            assertThat(mesh.geometry().vertexCount()).as("round %d", round).isEqualTo((side + 1) * (side + 1));
            assertThat(mesh.count()).isEqualTo(6 * side * side);
            for (int i = 0; i < mesh.count(); i++) {
                assertThat(normal(mesh, i).length()).isCloseTo(1, within(1e-5f));
            }
        }
    }
}

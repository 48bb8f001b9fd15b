package org.vitrine.api.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

class ShapesTest {
    static Stream<Arguments> solids() {
        return Stream.of(
                Arguments.of(Shapes.box(1, 2, 3), 6.0),
                Arguments.of(Shapes.sphere(2), 4 * Math.PI / 3),
                Arguments.of(Shapes.dome(2), 2 * Math.PI / 3),
                Arguments.of(Shapes.torus(4, 1), Math.PI * Math.PI),
                Arguments.of(Shapes.cylinder(2, 3), 3 * Math.PI),
                Arguments.of(Shapes.cone(2, 3), Math.PI));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void enclosesItsVolumeWithOutwardNormalsAndTextureCoordinates(Node shape, double expected) {
        double volume = 0;
        for (Placement placement : Placement.meshes(shape)) {
            Mesh mesh = placement.mesh();
            for (int i = 0; i < mesh.count(); i++) {
                assertThat(Built.normal(mesh, i)
                                .dot(Built.faceNormal(mesh, i / 3).normalize()))
                        .isBetween(0.95f, 1.0001f);
                // Measured from a point off every axis, so that a missing face would show.
                volume += Built.position(mesh, i).add(0.1f, 0.2f, 0.3f).dot(Built.faceNormal(mesh, i / 3)) / 18;
            }
            for (float coordinate : VertexList.copyOf(mesh.geometry())
                    .values(Geometry.TEXCOORD_0)
                    .toArray()) {
                assertThat(coordinate).isBetween(0f, 1f);
            }
        }
        assertThat(volume).isCloseTo(expected, withinPercentage(2));
    }

    @Test
    void theDefaultCylinderHasSixSlicesThreeLayersAndNamedParts() {
        Node cylinder = Shapes.cylinder();
        assertThat(Cylinder.DEFAULT).isEqualTo(new Cylinder(1, 1, 1, 6, 3, true, true));
        assertThat(cylinder.children().stream()
                        .map(part -> part.name() + " " + part.mesh().primitiveCount()))
                .containsExactly("sides 36", "top 6", "base 6");
        Bounds bounds = cylinder.bounds();
        assertThat(List.of(bounds.minY(), bounds.maxY(), bounds.minZ(), bounds.maxZ()))
                .containsExactly(0f, 1f, -0.5f, 0.5f);
    }

    @Test
    void capsAreOptional() {
        assertThat(Shapes.cylinder(Cylinder.DEFAULT.withCaps(false, true)).children())
                .map(Node::name)
                .containsExactly("sides", "base");
        assertThat(Shapes.dome(1, 8, 2, false).children()).map(Node::name).containsExactly("sides");
    }

    @Test
    void aMeasureThatMakesNoShapeIsNamed() {
        assertThatThrownBy(() -> Shapes.sphere(0)).hasMessageContaining("diameter");
        assertThatThrownBy(() -> Cylinder.DEFAULT.withDivisions(2, 1)).hasMessageContaining("3 slices");
    }
}

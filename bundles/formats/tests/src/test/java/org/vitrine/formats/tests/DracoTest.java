package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;

/** The files are a 9 by 9 grid with the height x y mod 5, as Google's encoder writes it at several levels. */
class DracoTest {
    private static Mesh load(String name) throws IOException {
        return Looks.first(Formats.load(name, Samples.resource("draco/" + name)))
                .mesh();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 7, 10})
    void eachPointOfACloudKeepsItsOwnColour(int level) throws IOException {
        Mesh cloud = load("cloud-" + level + ".drc");
        Set<Long> cells = new HashSet<>();
        for (int i = 0; i < cloud.count(); i++) {
            Vector3f point = Looks.at(cloud, Geometry.POSITION, i);
            cells.add(Math.round(9.0 * point.x + point.y));
            assertThat(Looks.at(cloud, Geometry.COLOR, i).mul(255).distance(point.mul(30, 30, 50)))
                    .isLessThan(0.1f);
        }
        assertThat(cells).hasSize(81);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 10})
    void eachCornerOfAMeshKeepsItsCoordinates(int level) throws IOException {
        Mesh mesh = load("mesh-" + level + ".drc");
        assertThat(mesh.primitiveCount()).isEqualTo(128);
        for (int i = 0; i < mesh.count(); i++) {
            Vector3f point = Looks.at(mesh, Geometry.POSITION, i);
            assertThat(point.z).isCloseTo((float) (Math.round(point.x * point.y) % 5), within(1e-3f));
            assertThat(Looks.at(mesh, Geometry.TEXCOORD_0, i).mul(8).distance(point.x, point.y, 0))
                    .isLessThan(0.02f);
        }
    }
}

package org.vitrine.api.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;

class VertexListTest {
    private static float[] positions(VertexList list) {
        return list.values(Geometry.POSITION).toArray();
    }

    @Test
    void arraysWrapWithoutACopyUntilTheyGrow() {
        float[] floats = {1, 2};
        FloatArray wrapped = FloatArray.wrap(floats);
        wrapped.set(0, 9);
        wrapped.addAll(wrapped);
        wrapped.set(1, 7);
        assertThat(floats).containsExactly(9, 2);
        assertThat(wrapped.toArray()).containsExactly(9, 7, 9, 2);
        assertThatThrownBy(() -> wrapped.get(4)).isInstanceOf(IndexOutOfBoundsException.class);

        int[] ints = {1, 2};
        IntArray indices = IntArray.wrap(ints);
        assertThat(indices.array()).isSameAs(ints);
        indices.resize(4, -1);
        assertThat(indices.toArray()).containsExactly(1, 2, -1, -1);
    }

    @Test
    void pathLengthsOfSevenFiveAndFourGiveSixteenths() {
        VertexList path = VertexList.of(0, 0, 0, 7, 0, 0, 10, 4, 0, 10, 4, 4).setTexCoordsByPathLength(1);
        assertThat(path.values(Geometry.TEXCOORD_0).toArray()).containsExactly(0, 1, 7 / 16f, 1, 12 / 16f, 1, 1, 1);
    }

    @Test
    void appendingKeepsSharedFieldsOnlyAndShiftsIndices() {
        VertexList first = VertexList.of(1, 1, 1).addNormal(0, 0, 1).addColor(Color.WHITE);
        VertexList second =
                VertexList.of(2, 2, 2).addNormal(0, 1, 0).addTexCoord(0, 0).addIndices(0, 0);
        VertexList all = new VertexList().append(first).append(second);
        assertThat(all.fields()).containsExactly(Geometry.POSITION, Geometry.NORMAL);
        assertThat(all.indices().toArray()).containsExactly(0, 1, 1);
        assertThat(positions(all.append(second, 0))).containsExactly(1, 1, 1, 2, 2, 2, 2, 2, 2);
    }

    @Test
    void copiesLeaveTheOriginalAlone() {
        VertexList list = VertexList.of(1, 2, 3, 4, 5, 6).addIndices(0, 0, 1);
        assertThat(positions(list.translated(1, 0, -1))).containsExactly(2, 2, 2, 5, 5, 5);
        assertThat(positions(list.reversed())).containsExactly(4, 5, 6, 1, 2, 3);
        assertThat(list.reversed().indices().toArray()).containsExactly(0, 1, 1);
        assertThat(positions(list.interleavedWith(VertexList.of(7, 8, 9)))).containsExactly(1, 2, 3, 7, 8, 9);
        assertThat(positions(list)).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void measuresAndNormalises() {
        VertexList list = VertexList.of(0, 0, 0, 4, 2, -6)
                .addNormal(0, 3, 4)
                .addNormal(0, 0, 0)
                .normalizeNormals();
        assertThat(list.bounds()).isEqualTo(new Bounds(0, 0, -6, 4, 2, 0));
        assertThat(list.centroid()).isEqualTo(new Vector3f(2, 1, -3));
        assertThat(list.values(Geometry.NORMAL).toArray()).containsExactly(0, 0.6f, 0.8f, 0, 0, 0);
        assertThat(list.remove(Geometry.NORMAL).fields()).containsExactly(Geometry.POSITION);
    }

    @Test
    void fieldsOfUnequalLengthAreNamed() {
        VertexList list = VertexList.of(0, 0, 0, 1, 1, 1).addTo("heat", 5);
        assertThatThrownBy(list::toGeometry).hasMessageContainingAll("'position' has 2", "'heat' has 1");
        assertThatThrownBy(() -> list.addTo("heat", 1, 2)).hasMessageContaining("'heat' has 1 components");
    }

    @Test
    void interleavedGeometryHasOneBufferAndTheSameValues() {
        Geometry geometry = VertexList.of(1, 2, 3, 4, 5, 6)
                .addTexCoord(7, 8)
                .addTexCoord(9, 10)
                .toInterleavedGeometry();
        assertThat(geometry.buffers()).hasSize(1);
        assertThat(geometry.positions().strideBytes()).isEqualTo(20);
        assertThat(VertexList.copyOf(geometry).values(Geometry.TEXCOORD_0).toArray())
                .containsExactly(7, 8, 9, 10);
    }
}

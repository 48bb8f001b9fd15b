package org.vitrine.api.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    private static Geometry.Builder line(int vertices) {
        float[] xyz = new float[3 * vertices];
        IntStream.range(0, vertices).forEach(i -> xyz[3 * i] = i);
        return Geometry.builder().positions(xyz);
    }

    @Test
    void readsInterleavedAndNormalizedData() {
        ByteBuffer bytes = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putFloat(1.5f)
                .put((byte) 255)
                .put((byte) 0)
                .putShort((short) -32767)
                .putFloat(2.5f)
                .put((byte) 51);
        DataBuffer buffer = DataBuffer.wrap(bytes.clear());
        assertThat(Attribute.of(buffer, ComponentType.FLOAT, 1, 2).at(0, 8).read(0, 2, new float[2]))
                .containsExactly(1.5f, 2.5f);
        assertThat(Attribute.of(buffer, ComponentType.UNSIGNED_BYTE, 1, 2)
                        .at(4, 8)
                        .normalized()
                        .read(0, 2, new float[2]))
                .containsExactly(1, 0.2f);
        assertThat(Attribute.of(buffer, ComponentType.SHORT, 1, 1)
                        .at(6, 0)
                        .normalized()
                        .get(0, 0))
                .isEqualTo(-1);
    }

    @Test
    void misuseNamesTheThing() {
        assertThatThrownBy(() -> line(3).normals(0, 0, 1).build())
                .hasMessage("'normal' has 1 elements, but 'position' has 3");
        assertThatThrownBy(() -> line(3).indices(0, 1, 3).build())
                .hasMessage("index 2 uses vertex 3, but only 3 exist");
        assertThatThrownBy(() -> line(3).attribute(
                                "heat", Attribute.of(DataBuffer.wrap(new float[2]), ComponentType.FLOAT, 1, 3))
                        .build())
                .hasMessage("attribute 'heat' needs 12 bytes, but its buffer has 8");
        assertThatThrownBy(() -> Mesh.triangles(line(3).build()).withRange(1, 3))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> Attribute.of(5, new float[5])).hasMessageContaining("1 to 4 components");
    }

    @ParameterizedTest
    @CsvSource({
        "POINTS,0 1 2 3 4",
        "LINES,01 23",
        "LINE_STRIP,01 12 23 34",
        "LINE_LOOP,01 12 23 34 40",
        "TRIANGLES,012",
        "TRIANGLE_STRIP,012 213 234",
        "TRIANGLE_FAN,012 023 034"
    })
    void everyTopologyNamesItsCorners(Topology topology, String expected) {
        Mesh mesh = Mesh.of(line(5).build(), topology);
        assertThat(IntStream.range(0, mesh.primitiveCount())
                        .mapToObj(i -> IntStream.range(0, topology.corners())
                                .mapToObj(k -> String.valueOf(mesh.vertex(i, k)))
                                .collect(Collectors.joining())))
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void boundsLeaveOutUnusedAndBrokenVerticesAndFollowChanges() {
        float[] xyz = {0, 0, 0, 1, 2, 3, Float.NaN, 0, 0, 99, 99, 99};
        Mesh mesh = Mesh.triangles(
                Geometry.builder().positions(xyz).indices(0, 1, 2).build());
        assertThat(mesh.bounds()).isEqualTo(new Bounds(0, 0, 0, 1, 2, 3));
        mesh.geometry().positions().buffer().update(() -> xyz[3] = 7);
        assertThat(mesh.bounds().maxX()).isEqualTo(7);
        mesh.geometry().positions().buffer().release();
        assertThat(mesh.bounds().maxX()).isEqualTo(7);
        assertThatThrownBy(() -> mesh.geometry().positions().get(0, 0))
                .hasMessageContaining("released its client copy");
    }

    @Test
    void aGeneratorRunsElsewhereAndNotAgainForAnEqualOne() {
        record Constant(float value, List<Thread> runs) implements BufferGenerator {
            @Override
            public Buffer generate() {
                runs.add(Thread.currentThread());
                return FloatBuffer.wrap(new float[] {value});
            }
        }
        List<Thread> runs = new CopyOnWriteArrayList<>();
        DataBuffer buffer = DataBuffer.generated(new Constant(1, runs));
        for (float value : new float[] {1, 1, 2}) {
            buffer.generate(new Constant(value, runs));
            buffer.ready().join();
            assertThat(((FloatBuffer) buffer.contents()).get(0)).isEqualTo(value);
        }
        assertThat(runs).hasSize(2).doesNotContain(Thread.currentThread());
    }
}

package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

/** Whatever is done to a file, it is read or refused with a reason, within a small heap. */
class DamageTest {
    /** Each load starts a thread, which is most of what a small file costs. {@code -Ddamage.rounds=5000} cuts at every byte. */
    private static final int ROUNDS = Integer.getInteger("damage.rounds", 160);

    static Stream<Arguments> samples() throws IOException {
        return Samples.all().entrySet().stream().map(sample -> Arguments.of(sample.getKey(), sample.getValue()));
    }

    /** Returns every length below a short file's. For a long one, returns those near both ends and a seeded choice between. */
    private static int[] cuts(String name, int size) {
        if (size <= ROUNDS) {
            return IntStream.range(0, size).toArray();
        }
        int near = ROUNDS / 8;
        IntStream ends = IntStream.concat(IntStream.range(0, near), IntStream.range(size - near, size));
        return IntStream.concat(ends, new Random(name.hashCode()).ints(0, size))
                .distinct()
                .limit(ROUNDS)
                .toArray();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    @Execution(ExecutionMode.CONCURRENT)
    void aCutIsNeverReadInSilence(String name, byte[] whole) throws IOException {
        Scene sound = Formats.load(name, whole);
        for (int length : cuts(name, whole.length)) {
            Optional<Scene> cut = FuzzTarget.readOrRefuse(name, Arrays.copyOf(whole, length));
            if (cut.isEmpty() || !cut.get().warnings().equals(sound.warnings())) {
                continue;
            }
            if (name.endsWith(".obj")) {
                // OBJ has no counts and no ending, so a cut can leave a sound file: that of the faces before it.
                long faces = new String(whole, 0, length, StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.startsWith("f "))
                        .count();
                assertThat(SceneFacts.of(cut.get()).triangles())
                        .as("cut at %d", length)
                        .isBetween(faces, SceneFacts.of(sound).triangles());
            } else {
                assertThat(Looks.counts(cut.get())).as("cut at %d", length).isEqualTo(Looks.counts(sound));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void halfAFileIsCalledTruncated(String name, byte[] whole) {
        // Only a cut within a line can be seen in an OBJ file.
        int length = name.endsWith(".obj")
                ? new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("\nv ") + 4
                : whole.length / 2;
        assertThatThrownBy(() -> Formats.load(name, Arrays.copyOf(whole, length)))
                .hasMessageContainingAll(name, "truncated");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    @Execution(ExecutionMode.CONCURRENT)
    void mutationsAreReadOrRefused(String name, byte[] whole) throws IOException {
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = round % 2 == 0 ? mutated(whole, random) : mutatedUnderChecksums(name, whole, random);
            refused += FuzzTarget.readOrRefuse(name, bytes).isEmpty() ? 1 : 0;
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    private static byte[] mutated(byte[] whole, Random random) {
        byte[] telling = {0, -1, 127, -128, '-', '9', '0', ' ', '\n', '\\', '/', '"', 'e'};
        byte[] bytes = whole.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : telling[random.nextInt(telling.length)];
        }
        return bytes;
    }

    /** Where a checksum covers all of a file, only damage that it agrees with reaches the parser. */
    private static byte[] mutatedUnderChecksums(String name, byte[] whole, Random random) throws IOException {
        if (name.endsWith(".stpz")) {
            return Samples.gzip(mutated(new GZIPInputStream(new ByteArrayInputStream(whole)).readAllBytes(), random));
        }
        return name.endsWith(".e57") ? Captured.sealed(mutated(whole, random)) : mutated(whole, random);
    }

    static Stream<Arguments> boasts() throws IOException {
        byte[] stl = Samples.ofCase("stl-colour-per-facet/painted.stl");
        stl[83] = 0x10;
        byte[] threeDs = ThreeDs.everything();
        threeDs[5] = 0x70;
        String node = "'nodes':[{'mesh':0}]," + Gltf.mesh("");
        return Stream.of(
                Arguments.of("a.stl", stl, "truncated"),
                Arguments.of("a.3ds", threeDs, "truncated"),
                Arguments.of("a.ply", Formats.utf8(Samples.PLY.replace("vertex 4", "vertex 400000000")), "truncated"),
                Arguments.of("a.off", Formats.utf8(Samples.OFF.replace("4 1 0", "400000000 1 0")), "truncated"),
                Arguments.of("a.pts", Formats.utf8("400000000" + Samples.PTS.substring(1)), "truncated"),
                Arguments.of(
                        "a.obj",
                        Formats.utf8(Samples.OBJ + "f 1 2 2000000000\n"),
                        "line 11: vertex 2000000000 is used"),
                Arguments.of(
                        "a.gltf",
                        Formats.utf8(new Gltf().with(node).replace("\"count\":3", "\"count\":400000000")),
                        "its data has only 36"),
                Arguments.of(
                        "a.gltf",
                        Formats.utf8(new Gltf()
                                .with(node)
                                .replace("\"count\":3", "\"count\":400000000")
                                .replace("\"bufferView\":0,", "")),
                        "has no data"),
                Arguments.of("a.gltf", Formats.utf8("{\"asset\":" + "[".repeat(100_000)), "max-nesting"),
                Arguments.of(
                        "a.gltf",
                        Formats.utf8(new Gltf().with("'nodes':[{'children':[1]},{'children':[0]}]")),
                        "cycle"),
                Arguments.of(
                        "a.3ds",
                        ThreeDs.file(ThreeDs.hinge(0, 0), ThreeDs.node(0, "Hinge", 1), ThreeDs.node(1, "Hinge", 0)),
                        "cycle"),
                Arguments.of(
                        "a.3mf",
                        Samples.threeMf(Formats.utf8(Samples.model(
                                "<object id='1'><components><component objectid='1'/></components></object>",
                                "<item objectid='1'/>"))),
                        "cycle"),
                Arguments.of("a.3mf", Samples.threeMf(Formats.utf8(doubling(60))), "max-nodes"));
    }

    private static String doubling(int levels) {
        StringBuilder objects =
                new StringBuilder("<object id='0'>" + Samples.TRIANGLE_MESH.formatted("") + "</object>");
        for (int id = 1; id <= levels; id++) {
            objects.append("<object id='" + id + "'><components>"
                    + ("<component objectid='" + (id - 1) + "'/>").repeat(2) + "</components></object>");
        }
        return Samples.model(objects.toString(), "<item objectid='" + levels + "'/>");
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("boasts")
    void aFileThatClaimsMoreThanItHoldsIsRefusedForThat(String name, byte[] bytes, String reason) {
        assertThatThrownBy(() -> Formats.load(name, bytes))
                .isInstanceOf(MalformedSceneException.class)
                .hasMessageContainingAll(name, reason);
    }
}

package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** Every text format, saved in every way that editors and exporters do. */
class TextTest {
    private static final Map<String, String> SAMPLES = Map.of(
            "a.obj",
            Samples.OBJ,
            "a.stl",
            Samples.STL,
            "a.ply",
            Samples.PLY,
            "a.off",
            Samples.OFF,
            "a.pts",
            Samples.PTS);

    static Stream<Arguments> variants() {
        Map<String, Function<String, byte[]>> ways = new TreeMap<>();
        ways.put("byte-order mark", text -> Formats.utf8("\uFEFF" + text));
        for (String charset : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            ways.put(charset, text -> text.getBytes(Charset.forName(charset)));
            ways.put(charset + " with a mark", text -> ("\uFEFF" + text).getBytes(Charset.forName(charset)));
        }
        Map<String, UnaryOperator<String>> edits = Map.of(
                "CRLF", text -> text.replace("\n", "\r\n"),
                "CR", text -> text.replace('\n', '\r'),
                "tabs", text -> text.replace(' ', '\t'),
                "loose spacing", text -> text.replace("\n", "  \n\n "),
                "no last line end", String::strip,
                "DOS end of file", text -> text + "\u001A",
                "decimal commas", text -> text.replace('.', ','),
                "continuation", text -> text.replace("2.5 1.25", "2.5 \\\r\n 1.25"),
                "exponents", text -> text.replace("2.5", "+.25E+001").replace("1.25", "125d-2"),
                "long digits", text -> text.replace("2.5", "2.500000000000000000000000001"));
        edits.forEach((way, edit) -> ways.put(way, text -> Formats.utf8(edit.apply(text))));
        return SAMPLES.keySet().stream()
                .sorted()
                .flatMap(name -> ways.entrySet().stream()
                        .map(way ->
                                Arguments.of(name, way.getKey(), way.getValue().apply(SAMPLES.get(name)))));
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("variants")
    void readsTheSame(String name, String way, byte[] bytes) throws IOException {
        Scene scene = Formats.load(name, bytes);
        assertThat(Looks.counts(scene)).as(way).isEqualTo(Looks.counts(Formats.load(name, SAMPLES.get(name))));
        assertThat(Looks.bounds(scene)).containsExactly(Samples.BOUNDS);
        assertThat(scene.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.obj, 3", "a.stl, 6", "a.ply, 12", "a.off, 5"})
    void aBadNumberIsQuotedWithItsLine(String name, int line) {
        assertThatThrownBy(() -> Formats.load(
                        name, SAMPLES.get(name).replaceFirst("1\\.25", "1.2x5").replace("\n", "\r\n")))
                .hasMessage(name + ", line " + line + ": expected a number, but found '1.2x5'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "-nan(ind)", "-1.#IND00", "1.#QNAN0", "1.#INF", "-inf", "1e999"})
    void whatUsesACoordinateThatIsNoNumberIsLeftOutWithAWarning(String spelling) throws IOException {
        for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
            Scene scene = Formats.load(sample.getKey(), sample.getValue().replace("-0.5", spelling));
            assertThat(Looks.bounds(scene)).containsExactly(0, 0, 0, 2.5, 1.25, 0);
            assertThat(scene.warnings()).singleElement().asString().contains("left out");
        }
    }

    @Test
    void mapCoordinatesKeepTheirMillimetres() throws IOException {
        for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
            String far = sample.getValue()
                    .replaceAll("(?m)(0|2\\.5)( (0|1\\.25) (0|-0\\.5))$", "491234$1$2")
                    .replace("4912342.5", "4912342.501");
            double[] bounds = Looks.bounds(Formats.load(sample.getKey(), far));
            assertThat(bounds[3] - bounds[0]).as(sample.getKey()).isCloseTo(2.501, within(1e-5));
        }
    }

    @Test
    void anyNumberIsRoundedAsTheJdkWould() throws IOException {
        Random random = new Random(5);
        List<String> numbers = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            numbers.add(
                    String.format(Locale.ROOT, "%." + random.nextInt(19) + (random.nextBoolean() ? "f" : "e"), value));
        }
        TextScanner in = TextFile.of(SceneSource.of("numbers", Formats.utf8(String.join(" ", numbers))))
                .whole();
        for (String number : numbers) {
            assertThat(in.number()).as(number).isEqualTo(Double.parseDouble(number));
        }
    }

    /** Large enough for many blocks, and for the sampling that sizes the arrays. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void blocksJoinUpWhereverTheyAreCut(String lineEnd) throws IOException {
        int quads = 50_000;
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i < quads; i++) {
            obj.append("g part" + i % 3 + "\nv " + i + " 0 0\nv " + (i + 1) + " 0 0\nv " + (i + 1) + " 1 0\nv " + i
                    + " 1 0\n");
            obj.append("vt " + i + " 0\nf -4/-1 -3/-1 \\\n -2/-1 -1/-1\n");
        }
        Scene scene = Formats.load("big.obj", obj.toString().replace("\n", lineEnd));
        assertThat(SceneFacts.of(scene).area()).isEqualTo(quads);
        assertThat(scene.root().children()).map(Node::name).containsExactly("part0", "part1", "part2");
        Mesh part = scene.root().children().get(1).mesh();
        for (int i = 0; i < part.count(); i += 6) {
            assertThat(Looks.at(part, Geometry.TEXCOORD_0, i).x)
                    .isEqualTo(Looks.at(part, Geometry.POSITION, i).x)
                    .isEqualTo(i / 2f + 1);
        }
        String twiceBroken = obj + "v 1 2 oops\n" + obj + "v later\n";
        assertThatThrownBy(() -> Formats.load("big.obj", twiceBroken.replace("\n", lineEnd)))
                .hasMessageContainingAll("line " + (8 * quads + 1), "oops");
    }
}

package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

/** Files as exporters really write them. Each folder's {@code expect.json} says why, and what is right. */
class CasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(Samples.CASES)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** Returns every value under the name of its top-level member. */
    private static Map<String, List<String>> expected(Path folder) throws IOException {
        Map<String, List<String>> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(folder.resolve("expect.json")))) {
            List<String> current = new ArrayList<>();
            for (JsonToken token; (token = json.nextToken()) != null; ) {
                if (token == JsonToken.FIELD_NAME && json.getParsingContext().getNestingDepth() == 1) {
                    current = values.computeIfAbsent(json.currentName(), unused -> new ArrayList<>());
                } else if (token.isScalarValue()) {
                    current.add(json.getText());
                }
            }
        }
        return values;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadAsItsAuthorMeant(Path folder, @TempDir Path scratch) throws IOException {
        Map<String, List<String>> want = expected(folder);
        Path file = folder.resolve(want.get("file").get(0));
        if (want.containsKey("error")) {
            String message = catchThrowable(() -> Formats.load(file)).getMessage();
            assertThat(message).startsWith(file.toString());
            assertThat(message.replace(file.toString(), ""))
                    .containsIgnoringCase(want.get("error").get(0));
            return;
        }
        Scene scene = Formats.LOADER.load(
                file,
                LoadOptions.defaults()
                        .withAllModels(want.getOrDefault("flags", List.of()).contains("--multi-file-mode=all")));
        for (String suffix : want.getOrDefault("export", List.of())) {
            boolean turned = want.getOrDefault("flags", List.of()).contains("--export-up=+Y");
            Path copy = scratch.resolve("copy." + suffix);
            Formats.LOADER.export(
                    scene,
                    copy,
                    turned ? ExportOptions.defaults().withUp(new Vector3f(0, 1, 0)) : ExportOptions.defaults());
            scene = Formats.load(copy);
        }
        double[] bounds =
                want.get("bounds").stream().mapToDouble(Double::parseDouble).toArray();
        double size = Vector3d.distance(bounds[0], bounds[1], bounds[2], bounds[3], bounds[4], bounds[5]);
        assertThat(Looks.counts(scene))
                .isEqualTo(
                        "%s triangles, %s lines, %s points",
                        want.get("triangles").get(0),
                        want.get("lines").get(0),
                        want.get("points").get(0));
        assertThat(Looks.bounds(scene)).containsExactly(bounds, within(1e-5 * size));
        assertThat(SceneFacts.of(scene).area())
                .isCloseTo(Double.parseDouble(want.get("area").get(0)), withinPercentage(0.01));
        for (String warning : want.getOrDefault("warning", List.of())) {
            assertThat(scene.warnings()).anyMatch(text -> text.contains(warning));
        }
        // Where a case has several colours, CasePicturesTest looks at its picture.
        if (want.containsKey("color") && !want.containsKey("pixels")) {
            assertThat(Looks.hue(scene))
                    .isEqualTo(List.of("red", "green", "blue")
                            .get(want.get("color").indexOf("1")));
        }
    }
}

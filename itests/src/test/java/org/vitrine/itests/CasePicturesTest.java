package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.lib.json.Decoder;
import aQute.lib.json.JSONCodec;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws the everyday files of the format tests, and looks at the pixels that each one's {@code expect.json} names. */
class CasePicturesTest {
    private static final Path CASES = Checkout.ROOT.resolve("bundles/formats/tests/src/test/cases");
    private static final int SIDE = 200;

    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    static List<Path> cases() throws IOException {
        List<Path> cases = new ArrayList<>();
        try (Stream<Path> folders = Files.list(CASES)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                if (expected(folder).containsKey("pixels") || expected(folder).containsKey("coverage_min")) {
                    cases.add(folder);
                }
            }
        }
        return cases;
    }

    private static Map<?, ?> expected(Path folder) throws IOException {
        try (Decoder json = new JSONCodec().dec()) {
            return (Map<?, ?>)
                    json.from(Files.readString(folder.resolve("expect.json"))).get();
        } catch (Exception e) {
            throw new IOException(folder + " has no sound expect.json", e);
        }
    }

    private static List<?> list(Object map, String member) {
        return ((Map<?, ?>) map).get(member) instanceof List<?> list ? list : List.of();
    }

    private static double number(Object map, String member, int index) {
        return ((Number) list(map, member).get(index)).doubleValue();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void looksAsItsAuthorMeant(Path folder, @TempDir Path scratch) throws Exception {
        Map<?, ?> want = expected(folder);
        Path model = folder.resolve((String) want.get("file"));
        if (want.containsKey("export")) {
            Path copy = scratch.resolve("copy." + want.get("export"));
            Object[] words = Stream.concat(Stream.of(model, "--export", copy), list(want, "flags").stream())
                    .toArray();
            assertThat(Program.run(scratch, words).status()).isZero();
            model = copy;
        }
        StringBuilder options = new StringBuilder("resolution=200,200 no-background=true");
        list(want, "args")
                .forEach(flag -> options.append(' ').append(flag.toString().substring(2)));
        SHARED.show(model.toString(), options.toString()).snapshot(scratch.resolve("a.png"));
        BufferedImage picture = Pictures.read(scratch.resolve("a.png"));
        if (want.get("coverage_min") instanceof Number least) {
            assertThat(Pictures.coveredShare(picture)).isGreaterThan(least.doubleValue());
        }
        for (Object probe : list(want, "pixels")) {
            int rgba = Integer.rotateLeft(
                    picture.getRGB((int) (SIDE * number(probe, "at", 0)), (int) (SIDE * number(probe, "at", 1))), 8);
            for (int channel = 0; channel < 4; channel++) {
                assertThat((double) ((rgba >>> (24 - 8 * channel)) & 255))
                        .as("channel %d at %s", channel, list(probe, "at"))
                        .isBetween(number(probe, "rgba_min", channel), number(probe, "rgba_max", channel));
            }
        }
    }
}

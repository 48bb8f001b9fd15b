package org.vitrine.ui.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Rect;

class FontTest {
    private static final String PART = "A very long part name, from some CAD system, rev B 000123";

    @Test
    void aShortenedNameKeepsBothEnds() {
        assertThat(Font.BODY.fit("Wheel", 100)).isEqualTo("Wheel");
        assertThat(Font.BODY.fit(PART, 140)).startsWith("A very").contains("…").endsWith("0123");
        assertThat(Font.BODY.fit(PART, 1)).isEmpty();
    }

    @Test
    void anyTextFitsAnyWidthWithoutSplittingACharacter() {
        Random random = new Random(7);
        int[] alphabet = "iW é模\n\t𝔸/".codePoints().toArray();
        for (int round = 0; round < 200; round++) {
            int[] points = random.ints(random.nextInt(60), 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(points, 0, points.length);
            float width = 20 + random.nextInt(200);

            List<String> lines = new ArrayList<>(Font.BODY.wrap(text, width, 100));
            assertThat(String.join("", lines).replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
            lines.add(Font.BODY.fit(text, width));
            for (String line : lines) {
                assertThat(Font.BODY.width(line)).as(line).isLessThanOrEqualTo(width + 0.5f);
                assertThat(line.codePoints()).noneMatch(point -> Character.getType(point) == Character.SURROGATE);
            }
        }
    }

    @Test
    void linesBreakAtSpacesAndTheLastIsShortened() {
        float width = Font.BODY.width("A very long part na");
        assertThat(Font.BODY.wrap(PART, width, 9)).startsWith("A very long part");
        assertThat(Font.BODY.wrap("x".repeat(100_000), width, 3))
                .hasSize(3)
                .last()
                .asString()
                .contains("…");
    }

    @Test
    void aDecomposedAccentIsOneGlyph() {
        assertThat(Font.BODY.glyphs("e\u0301")).isEqualTo(Font.BODY.glyphs("é"));
    }

    @Test
    void theAtlasGrowsAndNoTwoGlyphsOverlap() {
        Atlas atlas = new Atlas();
        List<Rect> places = new ArrayList<>();
        for (Typeface.Glyph glyph : Font.BODY.glyphs("ABCDEFGHIJKLMNOPQRSTUVWXYZЖΩß")) {
            Atlas.Slot slot = atlas.slot(glyph, 120, 0);
            Rect place =
                    new Rect(slot.x(), slot.y(), slot.box().width(), slot.box().height());
            assertThat(place.height()).isGreaterThan(80);
            assertThat(places).allMatch(other -> other.intersection(place).isEmpty());
            places.add(place);
        }
        Rect whole = Rect.of(atlas.texture().size());
        assertThat(places).allMatch(place -> place.intersection(whole).equals(place));
    }
}

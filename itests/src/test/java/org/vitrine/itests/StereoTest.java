package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vitrine.itests.Easel.GREEN;
import static org.vitrine.itests.Easel.RED;
import static org.vitrine.itests.Easel.tile;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.Rect;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.material.Image;

/** Where each layout puts each eye. A red tile floats in front of the focal point, and a green one lies at it. */
class StereoTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    /** The red tile is halfway to the eyes, so each sees it shifted by half their separation: 25 pixels. */
    @BeforeEach
    void setTheScene() {
        EASEL.show(
                tile("near", RED, 0.2f).setPosition(0, 0.25f, 5),
                tile("focal", GREEN, 0.4f).setPosition(0, -0.5f, 0));
        EASEL.view.camera().setLens(Lens.DEFAULT.withClipPlanes(1, 100).withViewSize(0.2f, 0.2f));
        EASEL.view.options().set("eye-separation", "1");
    }

    @ParameterizedTest
    @CsvSource({
        // The mode, its size, and where the left and the right eye's pictures lie.
        "left,                 100x100, 0,   0,   100, 100, true",
        "right,                100x100, 0,   0,   100, 100, false",
        "left-right,           200x100, 0,   0,   100, 100, true",
        "left-right,           200x100, 100, 0,   100, 100, false",
        "right-left,           200x100, 100, 0,   100, 100, true",
        "right-left,           200x100, 0,   0,   100, 100, false",
        "top-bottom,           100x200, 0,   0,   100, 100, true",
        "top-bottom,           100x200, 0,   100, 100, 100, false",
        "bottom-top,           100x200, 0,   100, 100, 100, true",
        "bottom-top,           100x200, 0,   0,   100, 100, false",
        "stretched-left-right, 100x100, 0,   0,   50,  100, true",
        "stretched-left-right, 100x100, 50,  0,   50,  100, false",
        "stretched-right-left, 100x100, 50,  0,   50,  100, true",
        "stretched-right-left, 100x100, 0,   0,   50,  100, false",
        "stretched-top-bottom, 100x100, 0,   0,   100, 50,  true",
        "stretched-top-bottom, 100x100, 0,   50,  100, 50,  false",
        "stretched-bottom-top, 100x100, 0,   50,  100, 50,  true",
        "stretched-bottom-top, 100x100, 0,   0,   100, 50,  false"
    })
    void eachEyeSeesNearThingsShiftedAndTheFocalPlaneInPlace(
            String stereo, String size, int x, int y, int width, int height, boolean left) {
        Rect eye = new Rect(x, y, width, height);
        Image picture = render(stereo, size);

        assertThat(middle(picture, eye, 0xFF0000).distance(left ? 0.75f : 0.25f, 0.25f))
                .isLessThan(0.011f);
        assertThat(middle(picture, eye, 0x00FF00).distance(0.5f, 0.75f)).isLessThan(0.011f);
    }

    @Test
    void aQuiltRunsFromTheLeftmostViewAtTheBottomLeft() {
        EASEL.view.options().set("quilt-columns", "3").set("quilt-rows", "2").set("quilt-span", "1");
        Image picture = render("quilt", "300x200");
        for (int view = 0; view < 6; view++) {
            Rect tile = new Rect(view % 3 * 100, view < 3 ? 100 : 0, 100, 100);
            assertThat(middle(picture, tile, 0xFF0000).x).isCloseTo(0.75f - 0.1f * view, within(0.011f));
            assertThat(middle(picture, tile, 0x00FF00).x).isCloseTo(0.5f, within(0.011f));
        }
    }

    @ParameterizedTest
    @CsvSource({"rows,0,1", "columns,1,0", "checkerboard,1,1"})
    void everyWovenPixelIsItsOwnEyes(String stereo, int byColumn, int byRow) {
        List<Image> eyes = List.of(render("left", "101x99"), render("right", "101x99"));
        Image woven = render(stereo, "101x99");
        assertThat(IntStream.range(0, 101 * 99).filter(i -> {
                    int x = i % 101;
                    int y = i / 101;
                    return woven.argb(x, y)
                            != eyes.get((byColumn * x + byRow * y) % 2).argb(x, y);
                }))
                .isEmpty();
    }

    /** Each colour is the first column of Dubois's matrix for that eye, clamped and encoded. */
    @ParameterizedTest
    @CsvSource({
        "red-cyan,0xB00000,0x00A500",
        "green-magenta,0x009100,0xC00018",
        "amber-blue,0xFF0000,0x001256",
        "red-cyan-mask,0xFF0000,0"
    })
    void anaglyphsMixEachEyeThroughItsOwnMatrix(String stereo, int leftsRed, int rightsRed) {
        EASEL.view.options().set("stereo", stereo);
        EASEL.assertPixels(75, 25, leftsRed, 25, 25, rightsRed);
    }

    @Test
    void marksAreTheSameInBothEyesAndAMeasuredPointHasItsParallax() {
        EASEL.view.options().set("axis", "true").set("measure-from", "0,0.25,5");
        Image picture = render("left-right", "200x100");

        assertThat(middle(picture, new Rect(0, 0, 100, 100), 0xFFC555).distance(0.75f, 0.25f))
                .isLessThan(0.011f);
        assertThat(middle(picture, new Rect(100, 0, 100, 100), 0xFFC555).distance(0.25f, 0.25f))
                .isLessThan(0.011f);
        assertThat(middle(picture, new Rect(0, 0, 100, 100), 0xF2707A))
                .isEqualTo(middle(picture, new Rect(100, 0, 100, 100), 0xF2707A));
    }

    private static Image render(String stereo, String size) {
        EASEL.view.options().set("stereo", stereo).set("resolution", size);
        return EASEL.view.render();
    }

    /** Returns the middle of the pixels of one colour, as fractions of a rectangle. */
    private static Vector2f middle(Image picture, Rect eye, int rgb) {
        Vector2f sum = new Vector2f();
        int count = 0;
        for (int y = 0; y < eye.height(); y++) {
            for (int x = 0; x < eye.width(); x++) {
                if ((picture.argb(eye.x() + x, eye.y() + y) & 0xFFFFFF) == rgb) {
                    sum.add(x + 0.5f, y + 0.5f);
                    count++;
                }
            }
        }
        assertThat(count).as("pixels of %06x in %s", rgb, eye).isPositive();
        return sum.div(count).div(eye.width(), eye.height());
    }
}

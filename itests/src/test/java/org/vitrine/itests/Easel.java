package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.vitrine.api.Color;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** A fresh view for each test: 100 pixels square, black, showing -1 to 1 of the plane z = 0 without perspective. */
final class Easel implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback {
    static final Color RED = Color.of(1, 0, 0);
    static final Color GREEN = Color.of(0, 1, 0);
    static final Color BLUE = Color.of(0, 0, 1);

    final List<String> notices = new CopyOnWriteArrayList<>();
    Vitrine vitrine;
    View view;

    @Override
    public void beforeAll(ExtensionContext context) {
        vitrine = Vitrine.start();
        vitrine.viewer().onNotice(notice -> notices.add(notice.text()));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        vitrine.close();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        notices.clear();
        view = vitrine.viewer()
                .openHeadless(new Options()
                        .set("resolution", "100,100")
                        .set("anti-aliasing", "none")
                        .set("background-color", "0,0,0"));
        show();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        view.close();
    }

    void show(Node... nodes) {
        Node root = new Node();
        Stream.of(nodes).forEach(root::add);
        view.show(root);
        view.camera().set(new Camera().setLens(Lens.DEFAULT.withOrthographic(true)));
    }

    /** Returns a square about the origin that faces +z, with normals and texture coordinates. */
    static Mesh square(float side) {
        float h = side / 2;
        return Mesh.of(
                Geometry.builder()
                        .positions(-h, -h, 0, h, -h, 0, h, h, 0, -h, h, 0)
                        .normals(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
                        .texCoords(0, 0, 1, 0, 1, 1, 0, 1)
                        .build(),
                Topology.TRIANGLE_FAN);
    }

    static Material flat(Color color) {
        Material material = PhysicalMaterial.of(color, 0, 1).setModel(PhysicalMaterial.Model.UNLIT);
        material.setDoubleSided(true);
        return material;
    }

    static Node tile(String name, Color color, float side) {
        return new Node(name, square(side)).setMaterial(flat(color));
    }

    /** Returns a pass whose fragments have the colour of a GLSL expression. */
    static Pass pass(String declarations, String color) {
        return Pass.of(Shader.fragment(
                "test",
                "#include <vitrine/surface.glsl>\n" + declarations + "\nvoid main() { vt_output(" + color
                        + ", 1.0); }"));
    }

    /** Renders, and checks pixels given as x, y and {@code 0xRRGGBB}, to within rounding. */
    void assertPixels(int... expected) {
        Image image = view.render();
        for (int i = 0; i < expected.length; i += 3) {
            int got = image.argb(expected[i], expected[i + 1]);
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat(got >> shift & 255)
                        .as(
                                "pixel %d,%d is %06x, expected %06x; %s",
                                expected[i], expected[i + 1], got & 0xFFFFFF, expected[i + 2], notices)
                        .isCloseTo(expected[i + 2] >> shift & 255, within(2));
            }
        }
    }

    /** Renders, and counts the pixels that are not black. */
    long litPixels() {
        Image image = view.render();
        return IntStream.range(0, image.width() * image.height())
                .filter(i -> (image.argb(i % image.width(), i / image.width()) & 0xFFFFFF) != 0)
                .count();
    }
}

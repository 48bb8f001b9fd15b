package org.vitrine.itests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewHost;
import org.vitrine.api.view.Viewer;
import org.vitrine.launcher.Vitrine;

/** Measures what should cost only as much as it changes: a move, a pick, a close look and the overlay. */
final class EditCosts {
    private static final int MOVES = 300;
    private static final int PICKS = 200;
    private static final int FRAMES = 15;

    private EditCosts() {}

    static void measure(Path scan) throws IOException, InterruptedException {
        try (Vitrine vitrine = Vitrine.start()) {
            // The first pair warms the compiler up.
            for (int nodes : new int[] {1000, 100_000, 1000, 100_000}) {
                move(vitrine.viewer(), nodes);
            }
            pickAndApproach(vitrine.viewer(), scan);
            overlay(vitrine.viewer(), scan);
        }
    }

    /** Times a move and the frame after it. The camera looks away, so that frame culls and draws nothing. */
    private static void move(Viewer viewer, int count) {
        try (View view =
                viewer.openHeadless(new Options().set("resolution", "16,16").set("anti-aliasing", "none"))) {
            Node root = new Node();
            Mesh box = Shapes.box(1).mesh();
            List<Node> nodes = IntStream.range(0, count)
                    .mapToObj(i -> new Node("", box).setPosition(i % 300, i / 300f, -9))
                    .toList();
            nodes.forEach(root::add);
            view.show(root);
            view.camera().set(new Camera().lookAt(new Vector3f(), new Vector3f(0, 0, 1), new Vector3f(0, 1, 0)));
            System.out.printf(
                    "moving one node of %,d: %.3f ms%n",
                    count, median(MOVES, i -> {
                        view.edit(() -> nodes.get(i * 37 % count).setPosition(i % 300, 1, -10));
                        view.render();
                    }));
        }
    }

    private static void pickAndApproach(Viewer viewer, Path scan) throws IOException {
        try (View view = viewer.openHeadless(new Options().set("anti-aliasing", "none"))) {
            long start = System.nanoTime();
            view.open(scan.toString());
            view.render();
            double opening = (System.nanoTime() - start) / 1e6;
            double picking =
                    median(1, unused -> IntStream.range(0, PICKS).forEach(i -> view.pick(200 + 3 * i, 250 + i % 100)));
            double whole = median(FRAMES, i -> view.render());
            Vector3fc spot = IntStream.range(0, 500)
                    .boxed()
                    .flatMap(x -> view.pick(500 + x, 300).stream())
                    .findFirst()
                    .orElseThrow()
                    .point();
            Camera camera = view.camera();
            camera.lookAt(spot.lerp(camera.eye(), 0.05f, new Vector3f()), spot, view.up());
            System.out.printf(
                    "%s: opening and drawing %.0f ms, %d picks %.0f ms; a frame %.0f ms, and 20 times as close %.0f ms%n",
                    scan.getFileName(), opening, PICKS, picking, whole, median(FRAMES, i -> view.render()));
        }
    }

    private static void overlay(Viewer viewer, Path scan) throws IOException, InterruptedException {
        Semaphore presented = new Semaphore(0);
        ViewHost host = new ViewHost() {
            @Override
            public Size size() {
                return new Size(1000, 600);
            }

            @Override
            public void present(Image frame) {
                presented.release();
            }
        };
        try (View view =
                viewer.openHosted(new Options().set("level-of-detail", "false").set("parts", "true"), host)) {
            view.open(scan.toString());
            Thread.sleep(3000);
            ToDoubleFunction<Runnable> cost = request -> median(FRAMES, i -> {
                presented.drainPermits();
                request.run();
                presented.acquireUninterruptibly();
            });
            System.out.printf(
                    "%s: a full frame %.0f ms, the overlay alone %.0f ms%n",
                    scan.getFileName(),
                    cost.applyAsDouble(view::requestFrame),
                    cost.applyAsDouble(view::requestOverlay));
        }
    }

    private static double median(int times, IntConsumer work) {
        return Benchmark.median(
                IntStream.range(0, times)
                        .mapToObj(i -> FrameCosts.millis(() -> work.accept(i)))
                        .toList(),
                millis -> millis);
    }
}

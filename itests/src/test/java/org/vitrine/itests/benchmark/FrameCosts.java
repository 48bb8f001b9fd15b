package org.vitrine.itests.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** Measures frames inside one process: against a raw draw, and in a window while loading and moving. */
final class FrameCosts {
    private static final int PAIRS = 15;
    private static final int SECONDS = 5;

    private FrameCosts() {}

    static void measure(List<Path> models) throws IOException, InterruptedException {
        for (Path model : models) {
            full(model);
            if (System.getenv("DISPLAY") != null) {
                inWindow(model);
            }
        }
    }

    private static void full(Path model) throws IOException {
        // The second viewer only lends its context, whose state the raw draw spoils.
        try (Vitrine vitrine = Vitrine.start();
                Vitrine second = Vitrine.start();
                View view = vitrine.viewer().openHeadless(new Options().set("anti-aliasing", "none"));
                View lender = second.viewer().openHeadless()) {
            view.open(model.toString());
            RawDraw raw = lender.query(() -> new RawDraw(view.scene(), view.camera()));
            List<double[]> pairs = new ArrayList<>();
            for (int i = 0; i < PAIRS; i++) {
                pairs.add(new double[] {millis(view::render), millis(() -> lender.edit(raw::draw))});
            }
            System.out.printf(
                    "%-10s full frame %.0f ms, raw draw %.0f ms: %.2fx (%s)%n",
                    model.getFileName(),
                    Benchmark.median(pairs, pair -> pair[0]),
                    Benchmark.median(pairs, pair -> pair[1]),
                    Benchmark.median(pairs, pair -> pair[0] / pair[1]),
                    view.stats().renderer());
        }
    }

    static void inWindow(Path model) throws InterruptedException {
        try (Vitrine vitrine = Vitrine.start();
                View view = vitrine.viewer().openWindow()) {
            view.render();
            CompletableFuture<Scene> load = view.openAsync(model.toString());
            double longestWait = 0;
            while (!load.isDone()) {
                double wait = millis(() -> view.edit(() -> {}));
                // The wait that ends after the load is for the first frame.
                longestWait = load.isDone() ? longestWait : Math.max(longestWait, wait);
                Thread.sleep(5);
            }
            long drawn = view.stats().frames();
            while (view.stats().frames() == drawn && view.stats().primitives() < 1000) {
                Thread.sleep(5);
            }
            long started = System.nanoTime();
            Camera camera = view.camera();
            Subscription turning = view.every(Duration.ofMillis(5), () -> camera.rotateAboutCenter(camera.pan(1)));
            // The levels of detail are made meanwhile.
            while (view.stats().frameMillis() > 100) {
                Thread.sleep(100);
            }
            double untilFluid = (System.nanoTime() - started) / 1e9;
            Thread.sleep(SECONDS * 1000);
            long frames = view.stats().frames();
            long bytes = view.query(FrameCosts::allocatedBytes);
            Thread.sleep(SECONDS * 1000);
            frames = view.stats().frames() - frames;
            bytes = view.query(FrameCosts::allocatedBytes) - bytes;
            long moving = view.stats().primitives();
            turning.close();
            Thread.sleep(2000);
            System.out.printf(
                    "%-10s moving: %d frames a second with %,d triangles, %,d bytes allocated a frame;"
                            + " at rest %,d; input waits at most %.0f ms during the load; drafts take under 100 ms after %.1f s%n",
                    model.getFileName(),
                    frames / SECONDS,
                    moving,
                    bytes / frames,
                    view.stats().primitives(),
                    longestWait,
                    untilFluid);
        }
    }

    private static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}

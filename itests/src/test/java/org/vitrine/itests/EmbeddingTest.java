package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.launcher.Vitrine;

/** Vitrine inside another program. */
@Thorough
class EmbeddingTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    @Test
    void oneJvmStartsRendersAndClosesFiftyTimesWithNothingLeftOver() throws Exception {
        ByteBuffer first = startRenderAndClose();
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        int nativeThreads = count("/proc/self/task");
        int openFiles = count("/proc/self/fd");
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int round = 0; round < 50; round++) {
            try (Vitrine vitrine = Vitrine.start()) {
                loaders.add(new WeakReference<>(vitrine.viewer().getClass().getClassLoader()));
                assertThat(render(vitrine).pixels()).isEqualTo(first);
            }
        }
        Await.until(
                "every thread has ended",
                () -> threads.containsAll(Thread.getAllStackTraces().keySet()));
        Await.until("every framework is collected", () -> {
            ManagementFactory.getMemoryMXBean().gc();
            return loaders.stream().allMatch(loader -> loader.get() == null);
        });
        // The driver keeps threads for each live context, and the JVM starts a few compiler threads of its own.
        assertThat(count("/proc/self/task")).isLessThan(nativeThreads + 10);
        assertThat(count("/proc/self/fd")).isLessThan(openFiles + 10);
    }

    @Test
    void twoInstancesRunAtOnceAndClosingOneLeavesTheOther() throws Exception {
        try (Vitrine first = Vitrine.start()) {
            View view = first.viewer().openHeadless(new Options().set("resolution", "60,40"));
            view.open(BLOCKS);
            ByteBuffer other = startRenderAndClose();
            assertThat(view.render().pixels()).isEqualTo(other);
        }
    }

    @Test
    void useAfterClosingIsAnExceptionAndClosingTwiceIsHarmless() throws Exception {
        PrintStream out = System.out;
        Vitrine vitrine = Vitrine.start();
        assertThat(System.out).isSameAs(out);
        Viewer viewer = vitrine.viewer();
        View view = viewer.openHeadless();
        Scene scene = vitrine.loader().load(BLOCKS, LoadOptions.defaults());
        view.setScene(scene);
        assertThat(vitrine.loader().formats()).extracting(FormatInfo::name).contains("obj", "stl");
        vitrine.close();
        vitrine.close();

        assertThat(view.isOpen()).isFalse();
        assertThatThrownBy(view::render).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(viewer::openHeadless).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(vitrine::viewer).isInstanceOf(IllegalStateException.class);
        assertThat(scene.root().setName("still mine").name()).isEqualTo("still mine");
    }

    @Test
    void pythonLoadsRendersAndClosesThroughTheDistribution() throws Exception {
        String python = "/usr/bin/python3";
        Checkout.require(
                Files.exists(Path.of(python))
                        && Program.run(Program.command(folder, python, "-c", "import jpype"))
                                        .status()
                                == 0,
                "python3-jpype is not installed");
        Path script = Checkout.ROOT.resolve("examples/python/render.py");
        Program.Result result =
                Program.run(Program.command(folder, python, script, Checkout.DISTRIBUTION, BLOCKS, "a.png"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).isEqualTo("blocks.obj: 36 triangles\n");
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                .isBetween(0.1, 0.7);
    }

    private static ByteBuffer startRenderAndClose() throws IOException {
        try (Vitrine vitrine = Vitrine.start()) {
            return render(vitrine).pixels();
        }
    }

    /** Leaves the view open, for closing Vitrine to free. */
    private static Image render(Vitrine vitrine) throws IOException {
        View view = vitrine.viewer().openHeadless(new Options().set("resolution", "60,40"));
        view.open(BLOCKS);
        return view.render();
    }

    private static int count(String procFolder) {
        String[] entries = new File(procFolder).list();
        return entries == null ? 0 : entries.length;
    }
}

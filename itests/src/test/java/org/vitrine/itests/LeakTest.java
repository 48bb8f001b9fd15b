package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.vitrine.api.Subscription;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;

/** Deploys, uses and removes each kind of plugin while frames are drawn. {@code -Dvitrine.cycles=1000} makes it a soak run. */
class LeakTest {
    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    private static final int CYCLES = Integer.getInteger("vitrine.cycles", 20);
    private static final long HEAP_GROWTH_TOLERANCE_BYTES = 4 << 20;

    private final List<WeakReference<Object>> remains = new ArrayList<>();
    private View view;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "format-heightmap, '', ''",
        "effect-toon, effect, toon",
        "stereo-wiggle, stereo, wiggle",
        "navigation-turntable, navigation, turntable"
    })
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void nothingOfAPluginStaysAfterItLeaves(String example, String option, String name) throws Exception {
        view = SHARED.show("blocks.obj", "resolution=48,32");
        List<Notice> errors = new CopyOnWriteArrayList<>();
        Subscription notices = SHARED.vitrine().viewer().onNotice(notice -> {
            if (notice.level() == Notice.Level.ERROR) {
                errors.add(notice);
            }
        });
        cycle(example, option, name);
        int glObjects = settledGlObjects();
        long heap = usedHeap();
        long resident = residentMegabytes();
        long frames = view.stats().frames();

        AtomicBoolean drawing = new AtomicBoolean(true);
        CompletableFuture<Void> drawer = CompletableFuture.runAsync(() -> {
            while (drawing.get()) {
                view.render();
            }
        });
        try {
            for (int i = 0; i < CYCLES; i++) {
                cycle(example, option, name);
            }
        } finally {
            drawing.set(false);
            notices.close();
        }
        drawer.get();

        assertThat(settledGlObjects()).isEqualTo(glObjects);
        assertThat(view.stats().failedFrames()).isZero();
        assertThat(errors).isEmpty();
        Await.until("every bundle and class loader is collected", () -> {
            usedHeap();
            remains.removeIf(each -> each.get() == null);
            return remains.isEmpty();
        });
        long heapAfter = usedHeap();
        System.out.printf(
                "%s: %d cycles, %d frames, %d GL objects, heap %.1f -> %.1f MB, resident %d -> %d MB%n",
                example,
                CYCLES,
                view.stats().frames() - frames,
                glObjects,
                heap / 1e6,
                heapAfter / 1e6,
                resident,
                residentMegabytes());
        assertThat(heapAfter - heap).isLessThan(HEAP_GROWTH_TOLERANCE_BYTES);
    }

    /** The choice stays on the plugin as it leaves, so the view must let go by itself. */
    private void cycle(String example, String option, String name) throws Exception {
        BundleContext context = SHARED.vitrine().bundleContext();
        // The deployer's interface is a bundle's own class, which this class path does not have.
        Object deployer = context.getService(context.getAllServiceReferences("org.vitrine.deploy.Deployer", null)[0]);
        Object status = deployer.getClass().getMethod("deploy", Path.class).invoke(deployer, Jars.example(example));
        Bundle bundle =
                context.getBundle((long) status.getClass().getMethod("bundleId").invoke(status));
        remains.add(new WeakReference<>(bundle));
        remains.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
        if (option.isEmpty()) {
            view.open(Jars.HILLS.toString());
        } else {
            view.options().set(option, name);
        }
        view.render();
        assertThat(SHARED.vitrine().viewer().plugins()).noneMatch(plugin -> plugin.state() == PluginInfo.State.FAULTY);
        deployer.getClass().getMethod("undeploy", String.class).invoke(deployer, example);
    }

    private int settledGlObjects() {
        usedHeap();
        view.render();
        view.render();
        return view.stats().glObjects();
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long residentMegabytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        Matcher resident =
                Pattern.compile("VmRSS:\\s*(\\d+)").matcher(Files.exists(status) ? Files.readString(status) : "");
        return resident.find() ? Long.parseLong(resident.group(1)) / 1000 : 0;
    }
}

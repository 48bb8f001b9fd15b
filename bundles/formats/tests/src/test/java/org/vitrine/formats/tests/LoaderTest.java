package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.format.UnsupportedSceneException;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.loader.Loader;

class LoaderTest {
    private final Loader loader = Formats.newLoader();

    @TempDir
    Path folder;

    private interface Reader {
        Scene read(SceneSource source) throws IOException;
    }

    private String fileFor(String format, Reader reader) throws IOException {
        Formats.add(loader, format, 1, new SceneFormat() {
            @Override
            public boolean recognizes(SceneSource source) {
                return source.suffix().equals(format);
            }

            @Override
            public Scene read(SceneSource source) throws IOException {
                return reader.read(source);
            }
        });
        return Files.writeString(folder.resolve("a." + format), Samples.OBJ).toString();
    }

    @Test
    void contentBeatsAWrongOrMissingSuffix() throws IOException {
        Map<String, byte[]> samples = Samples.all();
        // It is bare numbers, with nothing to know it by.
        samples.remove("a.splat");
        for (Map.Entry<String, byte[]> sample : samples.entrySet()) {
            String format = Formats.load(sample.getKey(), sample.getValue()).format();
            assertThat(Formats.load("download", sample.getValue()).format())
                    .as(sample.getKey())
                    .isEqualTo(format);
            assertThat(Formats.load("WRONG.STL", sample.getValue()).format())
                    .as(sample.getKey())
                    .isEqualTo(format);
        }
    }

    @Test
    void opensGzipZipStandardInputAndFileUrls() throws IOException {
        assertThat(Formats.load("a.PLY.gz", Samples.gzip(Formats.utf8(Samples.PLY)))
                        .name())
                .isEqualTo("a.PLY");
        Scene zipped = Formats.load(
                "a.zip",
                Samples.zip(Map.of(
                        "__MACOSX/kit/._a.obj", new byte[9],
                        "kit/a.obj", Formats.utf8("mtllib A.mtl\nusemtl m\n" + Samples.OBJ),
                        "kit/a.mtl", Formats.utf8("newmtl m\nmap_Kd ..\\maps\\a.png"),
                        "maps/a.png", Samples.picture("png"))));
        assertThat(Looks.hue(zipped)).isEqualTo("red");
        assertThat(loader.load(
                                Files.writeString(folder.resolve("a b.off"), Samples.OFF)
                                        .toUri()
                                        .toString(),
                                LoadOptions.defaults())
                        .name())
                .isEqualTo("a b.off");
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream(Formats.utf8(Samples.STL)));
            assertThat(loader.load("-", LoadOptions.defaults()).format()).isEqualTo("stl");
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void whatIsNoModelIsCalledWhatItIs() throws IOException {
        assertThatThrownBy(() -> Formats.load("a.glb", "")).hasMessage("a.glb is empty");
        assertThatThrownBy(() -> Formats.load("a.obj", "\uFEFF\n<!-- x --><HTML><body>"))
                .hasMessageContaining("is an HTML page");
        assertThatThrownBy(() -> Formats.load("a.obj", "# nothing\n")).hasMessageContaining("no vertices");
        assertThatThrownBy(() -> Formats.load("a.doc", "Dear reader"))
                .isInstanceOf(UnknownFormatException.class)
                .hasMessageContaining(".doc");
        assertThatThrownBy(() -> Formats.load("a.zip", Samples.zip(Map.of("a.doc", new byte[1], "b.doc", new byte[1]))))
                .isInstanceOf(UnknownFormatException.class);
        assertThatThrownBy(() -> Formats.load("a.gz", Arrays.copyOf(Samples.gzip(Formats.utf8(Samples.OBJ)), 30)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> Formats.load(folder)).hasMessage(folder + ": it is a folder, not a file");
        assertThatThrownBy(() -> Formats.load(folder.resolve("gone\u001B.obj")))
                .hasMessageEndingWith("gone\\x1b.obj: no such file");
        assertThatThrownBy(() -> Formats.load(
                        "a.obj", new byte[100], LoadOptions.defaults().withFormat("sldprt")))
                .hasMessageContaining("the formats are 3ds, 3mf, assimp");
    }

    @Test
    void namesCannotDriveATerminal() throws IOException {
        Scene scene =
                Formats.load("a.obj", Samples.OBJ.replace("g side", "newmtl a\u0007b\nusemtl a\u0007b\ng si\u001Bde"));
        assertThat(scene.root().dump()).contains("si\\x1bde", "a\\x07b");
    }

    @Test
    void limitsAreOptions() throws IOException {
        LoadOptions tight =
                LoadOptions.from(new Options().set("max-elements", "3").set("max-unpacked-megabytes", "1"));
        for (String text : List.of(Samples.OBJ, Samples.STL, Samples.PLY, Samples.OFF, Samples.PTS)) {
            assertThatThrownBy(() -> Formats.load("a", Formats.utf8(text), tight))
                    .hasMessageContaining("over the limit of 3 (option max-elements)");
        }
        assertThatThrownBy(() -> Formats.load("a.gz", Samples.gzip(new byte[2 << 20]), tight))
                .hasMessageContaining("max-unpacked-megabytes");
        assertThatThrownBy(() -> Formats.load("a.zip", Samples.zip(Map.of("a.obj", new byte[2 << 20])), tight))
                .hasMessageContaining("max-unpacked-megabytes");
    }

    @Test
    void offsetsPassTwoGigabytesAndAHugeModelIsOneClearMessage() throws IOException {
        byte[] glb = Samples.ofCase("glb-negative-scale-no-normals/mirrored.glb");
        int binaryAt = 20 + ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        long gap = 3L << 30;
        try (FileChannel sparse = FileChannel.open(
                folder.resolve("a.glb"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE,
                StandardOpenOption.SPARSE)) {
            sparse.write(ByteBuffer.allocate(binaryAt + 8)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(glb, 0, binaryAt)
                    .putInt((int) gap)
                    .putInt(0)
                    .flip());
            sparse.write(ByteBuffer.wrap(glb, binaryAt, glb.length - binaryAt), binaryAt + 8 + gap);
        }
        assertThat(SceneFacts.of(Formats.load(folder.resolve("a.glb"))).area()).isEqualTo(16);
        try (FileChannel sparse = FileChannel.open(
                folder.resolve("a.stl"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE,
                StandardOpenOption.SPARSE)) {
            sparse.write(ByteBuffer.allocate(1), 83 + 50 * 60_000_000L);
        }
        assertThatThrownBy(() -> Formats.load(folder.resolve("a.stl")))
                .hasMessageContainingAll("a.stl", "not enough memory", "-Xmx");
    }

    @Test
    void progressRisesToOne() throws IOException {
        List<Double> reports = new ArrayList<>();
        Formats.load(
                "a.obj",
                Formats.utf8(Samples.OBJ.repeat(20_000)),
                LoadOptions.defaults().withProgress(reports::add));
        assertThat(reports).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }

    @Test
    void aHigherRankingOverridesUntilItLeaves() throws IOException {
        AtomicInteger changes = new AtomicInteger();
        try (Subscription unused = loader.onFormatsChanged(changes::incrementAndGet)) {
            String file = fileFor("obj", source -> new Scene());
            assertThat(loader.formats())
                    .filteredOn(info -> info.name().equals("obj"))
                    .map(FormatInfo::bundle)
                    .containsExactly("test");
            assertThat(loader.load(file, LoadOptions.defaults()).root().children())
                    .isEmpty();
            loader.sceneFormats().remove("obj");
            assertThat(SceneFacts.of(loader.load(file, LoadOptions.defaults())).triangles())
                    .isEqualTo(2);
        }
        loader.sceneFormats().remove("org.vitrine.formats.off.OffFormat");
        assertThat(changes).hasValue(2);
        assertThat(loader.formats()).map(FormatInfo::dialogFilter).contains("GLTF (*.gltf *.glb)");
    }

    @Test
    void aFormatMayPassAFileOn() throws IOException {
        String file = fileFor("obj", source -> {
            throw new UnsupportedSceneException(source.name(), "too fancy");
        });
        assertThat(SceneFacts.of(loader.load(file, LoadOptions.defaults())).triangles())
                .isEqualTo(2);
        loader.sceneFormats().remove("org.vitrine.formats.obj.ObjFormat");
        assertThatThrownBy(() -> loader.load(file, LoadOptions.defaults()))
                .isInstanceOf(UnknownFormatException.class)
                .hasMessage(file + ": too fancy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancelled", "removed", "closed"})
    void aFormatThatNeverReturnsIsAbandoned(String how) throws Exception {
        CompletableFuture<SceneSource> reading = new CompletableFuture<>();
        Semaphore never = new Semaphore(0);
        CompletableFuture<Scene> load = loader.loadAsync(
                fileFor("stuck", source -> {
                    reading.complete(source);
                    never.acquireUninterruptibly();
                    return new Scene();
                }),
                LoadOptions.defaults());
        SceneSource source = reading.get();
        switch (how) {
            case "cancelled" -> load.cancel(true);
            case "removed" -> loader.sceneFormats().remove("stuck");
            default -> loader.stop();
        }
        assertThat(load).isCompletedExceptionally();
        if (!load.isCancelled()) {
            assertThatThrownBy(load::get).hasMessageContainingAll("a.stuck", how);
        }
        assertThatThrownBy(() -> source.progress(0.5)).isInstanceOf(InterruptedIOException.class);
        never.release();
    }

    @Test
    @org.junit.jupiter.api.Timeout(60)
    void aKeptFailureDoesNotPinItsPlugin() throws IOException {
        WeakReference<ClassLoader> plugin = addThrowingPlugin();
        Throwable failure = catchThrowable(
                () -> loader.load(Files.writeString(folder.resolve("a.faulty"), "?"), LoadOptions.defaults()));
        loader.sceneFormats().remove("faulty");
        while (plugin.get() != null && !Thread.currentThread().isInterrupted()) {
            System.gc();
        }
        assertThat(plugin.get()).isNull();
        assertThat(failure).hasMessageContainingAll("a.faulty", "the format faulty", "oops");
    }

    private WeakReference<ClassLoader> addThrowingPlugin() {
        ClassLoader classes = new URLClassLoader(new URL[0], LoaderTest.class.getClassLoader());
        InvocationHandler throwing = (proxy, method, args) -> {
            throw new IllegalStateException("oops");
        };
        Formats.add(loader, "faulty", 0, (SceneFormat)
                Proxy.newProxyInstance(classes, new Class<?>[] {SceneFormat.class}, throwing));
        return new WeakReference<>(classes);
    }
}

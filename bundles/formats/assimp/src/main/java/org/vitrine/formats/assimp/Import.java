package org.vitrine.formats.assimp;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.assimp.child.Protocol;

/** One file's exchange with a child process, under a watch that ends the child if it hangs or the load is cancelled. */
final class Import {
    private static final long WATCH_MILLIS = 50;

    /** What the child's JVM and Assimp need before they have read anything. */
    private static final long BASE_MEMORY_BYTES = 256L << 20;

    private final SceneSource source;
    private final ChildProcess child;
    private final Dialect dialect;
    private final String fileName;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final AtomicReference<@Nullable IOException> killedFor = new AtomicReference<>();
    private volatile long lastHeardNanos = System.nanoTime();

    Import(SceneSource source, ChildProcess child) {
        this.source = source;
        this.child = child;
        this.dialect = Dialect.of(source);
        // Assimp goes by the suffix, and looks for companions such as an MD5's animation under the same stem.
        String stem = source.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?is)\\.[^.]*(\\.gz)?$", "");
        this.fileName = stem.replaceAll("\\p{Cntrl}", "_") + "." + dialect.suffix();
    }

    Scene run() throws IOException {
        Thread watch = new Thread(this::watch, "vitrine-assimp-watch");
        watch.setDaemon(true);
        watch.start();
        child.setBusy(true);
        try {
            return exchange();
        } catch (MalformedSceneException | InterruptedIOException e) {
            throw Objects.requireNonNullElse(killedFor.get(), e);
        } catch (IOException pipeBroke) {
            int status = child.kill();
            String cause = status == Protocol.OUT_OF_MEMORY
                    ? "Assimp needed more memory than it may have (option max-unpacked-megabytes)"
                    : "Assimp crashed on it (exit status " + status + ")";
            throw Objects.requireNonNullElse(killedFor.get(), refusal(cause));
        } finally {
            finished.countDown();
            awaitEnd(watch);
        }
    }

    /** A watch that outlived its import could end the child in the middle of the next. */
    private void awaitEnd(Thread watch) {
        try {
            watch.join();
        } catch (InterruptedException e) {
            child.setBusy(true);
            Thread.currentThread().interrupt();
        }
    }

    private Scene exchange() throws IOException {
        child.out.write(0);
        child.out.writeUTF(fileName);
        child.out.writeLong(BASE_MEMORY_BYTES + source.options().limits().unpackedBytes());
        while (true) {
            child.out.flush();
            lastHeardNanos = System.nanoTime();
            switch (child.in.readInt()) {
                case Protocol.OPEN -> send(child.in.readUTF());
                case Protocol.SCENE -> {
                    Scene scene = new SceneReceiver(
                                    new Wire(child.in, source, () -> lastHeardNanos = System.nanoTime()),
                                    source,
                                    dialect)
                            .receive();
                    child.setBusy(false);
                    if (dialect.looksTruncated(source)) {
                        source.warn("the file does not end as it should, so it may be truncated");
                    }
                    return scene;
                }
                case Protocol.FAILURE -> {
                    String reason = child.in.readUTF().strip();
                    child.setBusy(false);
                    throw refusal("Assimp cannot read it: " + reason);
                }
                default -> throw new EOFException();
            }
        }
    }

    private MalformedSceneException refusal(String cause) throws IOException {
        return new MalformedSceneException(
                source.name(), (dialect.looksTruncated(source) ? "the file is truncated; " : "") + cause);
    }

    private void send(String name) throws IOException {
        SceneSource file;
        lastHeardNanos = Long.MAX_VALUE;
        try {
            file = name.replaceFirst("^\\.[/\\\\]", "").equals(fileName) ? source : source.sideFile(name);
        } catch (IOException absent) {
            // Assimp tries many names on spec, and says so itself if it needed this one.
            child.out.writeLong(-1);
            return;
        }
        lastHeardNanos = System.nanoTime();
        if (List.of("ac", "acc", "ac3d", "ase", "nff", "smd", "md5mesh").contains(file.suffix())
                && file.size() > 2
                && file.size() < Integer.MAX_VALUE / 4
                && (file.head().getShort(0) == (short) 0xFEFF || file.head().getShort(0) == (short) 0xFFFE)) {
            // Assimp's readers of these text formats do not know UTF-16.
            byte[] text = TypedText.decode(file.read(0, file.size()).array()).getBytes(StandardCharsets.UTF_8);
            child.out.writeLong(text.length);
            child.out.write(text);
            return;
        }
        child.out.writeLong(file.size());
        try (InputStream bytes = new BufferedInputStream(file.open(), 1 << 16)) {
            bytes.transferTo(child.out);
        }
    }

    /** Reading from a pipe cannot be interrupted, so this ends the process at the other end instead. */
    private void watch() {
        Duration allowed = source.options().limits().timeout().plusSeconds(source.size() >> 20);
        try {
            while (!finished.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                source.progress(0);
                long heard = lastHeardNanos;
                if (heard != Long.MAX_VALUE && System.nanoTime() - heard > allowed.toNanos()) {
                    throw new MalformedSceneException(
                            source.name(),
                            "Assimp hung on it, and was stopped after " + allowed.toSeconds()
                                    + " s (option load-timeout)");
                }
            }
        } catch (IOException e) {
            killedFor.set(e);
            child.kill();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.vitrine.loader;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;

/** One file of a load. */
final class Source implements SceneSource {
    private final String name;
    private final String fileName;
    private final Content content;
    private final Place place;
    private final Load load;
    private final ByteBuffer head;
    private @Nullable Archive archive;
    private @Nullable Image image;
    private List<String> series = List.of();

    Source(String name, Content content, Place place, Load load) throws IOException {
        this(name, name, content, place, load);
    }

    /** Creates a source whose file name, and so its suffix, is the last step of {@code path}. */
    Source(String name, String path, Content content, Place place, Load load) throws IOException {
        this(name, path, content, place, load, headOf(content));
    }

    private Source(String name, String path, Content content, Place place, Load load, ByteBuffer head) {
        this.name = name;
        this.fileName = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        this.content = content;
        this.place = place;
        this.load = load;
        this.head = head.asReadOnlyBuffer();
    }

    private static ByteBuffer headOf(Content content) throws IOException {
        ByteBuffer head = ByteBuffer.allocate((int) Math.min(HEAD_BYTES, content.size()));
        content.read(0, head);
        return head.flip();
    }

    /** Returns what follows the last dot of a path's last step, in lower case. */
    static String suffixOf(String path) {
        int dot = path.lastIndexOf('.');
        return dot <= path.lastIndexOf('/') ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    @Override
    public String suffix() {
        return suffixOf(fileName);
    }

    @Override
    public List<String> series() {
        return series;
    }

    Source withSeries(List<String> names) {
        series = names;
        return this;
    }

    String fileName() {
        return fileName;
    }

    boolean isZip() {
        return size() >= 4 && head().getInt(0) == 0x04034B50;
    }

    boolean isGzip() {
        return size() >= 4 && (head().getInt(0) & 0xFFFFFF) == 0x088B1F;
    }

    Source gunzip() throws IOException {
        try (InputStream in = new GZIPInputStream(new WatchedStream(open(), size(), load), 1 << 16)) {
            return new Source(
                    name, fileName.replaceFirst("(?i)\\.gz$", ""), Content.drain(in, name, load), place, load);
        } catch (EOFException e) {
            throw new MalformedSceneException(name, "the file is truncated: its gzip data stops at byte " + size());
        } catch (ZipException e) {
            throw new MalformedSceneException(name, "the gzip data is damaged (" + e.getMessage() + ")");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long size() {
        return content.size();
    }

    @Override
    public ByteBuffer head() {
        return head.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void read(long offset, ByteBuffer dest) throws IOException {
        load.checkRunning();
        require(offset, dest.remaining());
        content.read(offset, dest);
    }

    @Override
    public LoadOptions options() {
        return load.options();
    }

    @Override
    public void warn(String message) {
        load.warn(message);
    }

    @Override
    public void progress(double fraction) throws IOException {
        load.formatProgress(fraction);
    }

    @Override
    public Source sideFile(String reference) throws IOException {
        load.checkRunning();
        Optional<Source> found;
        try {
            found = place.find(SideName.of(reference), load);
        } catch (IOException e) {
            throw Failures.explain(reference, e);
        }
        Source file = found.orElseThrow(() -> new FileNotFoundException(reference + " was not found"));
        Impostors.refuse(file, "the file itself");
        return file;
    }

    @Override
    public List<String> entries() throws IOException {
        return isZip() ? archive().paths() : List.of();
    }

    @Override
    public Source entry(String path) throws IOException {
        Optional<Source> found = archive().entry(path);
        if (found.isEmpty()) {
            found = archive().entry(SideName.unescaped(path));
        }
        return found.orElseThrow(() -> new MalformedSceneException(name, "the archive lacks " + path));
    }

    private synchronized Archive archive() throws IOException {
        if (archive == null) {
            archive = new Archive(this, content, place, load);
        }
        return archive;
    }

    @Override
    public Source embedded(String embeddedName, ByteBuffer bytes) {
        ByteBuffer all = bytes.slice();
        ByteBuffer first = all.slice(0, Math.min(HEAD_BYTES, all.limit()));
        return new Source(embeddedName, embeddedName, new Content.InMemory(all), place, load, first);
    }

    @Override
    public synchronized Image image() throws IOException {
        if (image == null) {
            image = load.decode(this);
        }
        return image;
    }
}

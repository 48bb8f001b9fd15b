package org.vitrine.formats.gltf;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.DataBuffer;

/** The bytes behind buffers and buffer views. Only the views that are drawn are read, straight into their final home. */
final class Buffers {
    private final SceneSource source;
    private final Container container;
    private final Table<Span> buffers;
    private final Table<Span> views;
    private final Table<DataBuffer> loaded;
    private long bytesLoaded;

    Buffers(SceneSource source, Container container) {
        this.source = source;
        this.container = container;
        this.buffers = new Table<>(container.json(), "buffers", this::buffer);
        this.views = new Table<>(container.json(), "bufferViews", (view, index) -> view(view));
        this.loaded =
                new Table<>(container.json(), "bufferViews", (view, index) -> DataBuffer.wrap(read(views.get(index))));
    }

    Span span(int view) throws IOException {
        return views.get(view);
    }

    DataBuffer data(int view) throws IOException {
        return loaded.get(view);
    }

    int stride(int view) {
        return views.json(view).index("byteStride", 0);
    }

    /** Reads a span. Views may overlap, so what they add up to is limited as unpacked data is. */
    ByteBuffer read(Span span) throws IOException {
        account(span.length());
        return span.read();
    }

    void account(long bytes) throws IOException {
        bytesLoaded += bytes;
        source.options().limits().checkUnpacked(source.name(), bytesLoaded - source.size());
    }

    /** Opens a side file or decodes a {@code data:} URI. */
    SceneSource open(String uri, String name) throws IOException {
        if (!uri.regionMatches(true, 0, "data:", 0, 5)) {
            return source.sideFile(uri);
        }
        int comma = uri.indexOf(',');
        if (comma < 0 || !uri.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            throw new Fault("its data URI is not in base64");
        }
        String text = uri.substring(comma + 1);
        boolean wrapped = text.indexOf('\n') >= 0 || text.indexOf(' ') >= 0;
        return source.embedded(
                name, ByteBuffer.wrap((wrapped ? Base64.getMimeDecoder() : Base64.getDecoder()).decode(text)));
    }

    private Span buffer(Json buffer, int index) throws IOException {

        if (!buffer.has("uri")) {
            return container.binary().filter(unused -> index == 0).orElseThrow(() -> new Fault("it has no data"));
        }
        try {
            SceneSource file = open(buffer.string("uri", ""), "its data URI");
            file.require(0, buffer.size("byteLength", 0));
            return Span.of(file);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw new Fault(String.valueOf(e.getMessage()));
        }
    }

    private Span view(Json view) throws IOException {
        Optional<Json> packed =
                view.extension("EXT_meshopt_compression").or(() -> view.extension("KHR_meshopt_compression"));
        Json range = packed.orElse(view);
        Span span = buffers.get(range.index("buffer")).slice(range.size("byteOffset", 0), range.size("byteLength", 0));
        if (packed.isEmpty()) {
            return span;
        }
        account((long) range.index("count") * range.index("byteStride"));
        return Span.of(source.embedded(source.name(), Meshopt.decode(range, read(span))));
    }
}

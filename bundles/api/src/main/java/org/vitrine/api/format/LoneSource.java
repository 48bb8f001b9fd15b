package org.vitrine.api.format;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import org.vitrine.api.material.Image;

/** Bytes in memory with no loader behind them. */
final class LoneSource implements SceneSource {
    private final String name;
    private final ByteBuffer bytes;

    LoneSource(String name, ByteBuffer bytes) {
        this.name = name;
        this.bytes = bytes.slice().asReadOnlyBuffer();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String suffix() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    @Override
    public long size() {
        return bytes.limit();
    }

    @Override
    public ByteBuffer head() {
        return bytes.slice(0, Math.min(HEAD_BYTES, bytes.limit())).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void read(long offset, ByteBuffer dest) throws IOException {
        require(offset, dest.remaining());
        dest.put(bytes.slice((int) offset, dest.remaining()));
    }

    @Override
    public LoadOptions options() {
        return LoadOptions.defaults();
    }

    @Override
    public void warn(String message) {
        // There is no scene to attach it to.
    }

    @Override
    public void progress(double fraction) {
        // Nobody is watching, and nobody can cancel.
    }

    @Override
    public SceneSource sideFile(String reference) throws IOException {
        throw new FileNotFoundException(Messages.printable(reference + " was not found: " + name + " stands alone"));
    }

    @Override
    public List<String> entries() {
        return List.of();
    }

    @Override
    public SceneSource entry(String path) throws IOException {
        return sideFile(path);
    }

    @Override
    public SceneSource embedded(String embeddedName, ByteBuffer embeddedBytes) {
        return new LoneSource(embeddedName, embeddedBytes);
    }

    @Override
    public Image image() throws IOException {
        throw new UnknownFormatException(name, "no image format is at hand without a loader");
    }
}

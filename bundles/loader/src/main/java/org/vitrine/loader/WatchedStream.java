package org.vitrine.loader;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A slow stream that reports its progress and stops when its load is cancelled. */
final class WatchedStream extends FilterInputStream {
    /** The part of the progress bar that fetching the model takes. */
    static final double SHARE = 0.5;

    private final long length;
    private final Load load;
    private long position;

    /** Watches a stream of {@code length} bytes, or of unknown length if that is negative. */
    WatchedStream(InputStream in, long length, Load load) {
        super(in);
        this.length = length;
        this.load = load;
    }

    @Override
    public int read(byte[] dest, int from, int count) throws IOException {
        load.progress(length > 0 ? SHARE * position / length : 0);
        int read = in.read(dest, from, count);
        position += Math.max(0, read);
        return read;
    }
}

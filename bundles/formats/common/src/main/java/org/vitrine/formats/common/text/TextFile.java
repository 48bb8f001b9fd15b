package org.vitrine.formats.common.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** A text file of any size and encoding, handed out in blocks of whole lines. */
public final class TextFile {
    /** Small enough that a block and what is parsed from it stay in the processor's cache. */
    static final int BLOCK_BYTES = 256 * 1024;

    private static final int SAMPLES = 128;
    private static final int SAMPLE_BYTES = 2048;

    private final SceneSource source;
    private final long start;

    /** Parses blocks on one thread. Several run side by side, and take turns to commit in the file's order. */
    public interface BlockParser {
        /** Parses one block into private storage, replacing the last one. */
        void parse(TextScanner block) throws IOException;

        /** Adds the parsed block to the shared result. No two parsers commit at once. */
        void commit() throws IOException;
    }

    private TextFile(SceneSource source, long start) {
        this.source = source;
        this.start = start;
    }

    /** Opens a source as text. UTF-16 and UTF-32 are converted in memory; anything else is read in place. */
    public static TextFile of(SceneSource source) throws IOException {
        Optional<Charset> wide = Encodings.wideCharset(source.head());
        SceneSource narrow = wide.isPresent() ? toUtf8(source, wide.get()) : source;
        return new TextFile(narrow, Encodings.utf8MarkLength(narrow.head()));
    }

    private static SceneSource toUtf8(SceneSource source, Charset charset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Reader in = new InputStreamReader(source.open(), charset);
                Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
            in.transferTo(out);
        }
        return source.embedded(source.name(), ByteBuffer.wrap(bytes.toByteArray()));
    }

    /** Returns the bytes that offsets refer to. */
    public SceneSource source() {
        return source;
    }

    /** Returns the text, without a byte-order mark. Bytes that are not UTF-8 become replacement characters. */
    public Reader reader() throws IOException {
        InputStream in = source.open();
        in.skipNBytes(start);
        return new InputStreamReader(in, StandardCharsets.UTF_8);
    }

    /** Returns the part of this file from {@code offset} on, which must be the start of a line. */
    public TextFile from(long offset) {
        return new TextFile(source, offset);
    }

    /** Returns a scanner over the first block, which is where headers are. */
    public TextScanner firstBlock() throws IOException {
        return new BlockReader().read(start);
    }

    /** Returns a scanner over everything, for small files. */
    public TextScanner whole() throws IOException {
        source.options().limits().checkElements(source.name(), source.size(), "bytes of text");
        int length = (int) (source.size() - start);
        byte[] bytes = new byte[length + TextScanner.PADDING];
        source.read(start, ByteBuffer.wrap(bytes, 0, length));
        return new TextScanner(this, bytes, length, start);
    }

    /** Parses the file on all cores, reporting progress. Of several faults, the first in the file is thrown. */
    public void parse(Supplier<? extends BlockParser> parsers) throws IOException {
        new BlockPipeline(this, start).run(parsers);
    }

    /**
     * Parses short stretches from all over a large file, without committing, so that arrays can be sized once.
     *
     * @param parsed called after each stretch, to count what the parser found
     * @return the factor from those counts to a slightly generous estimate for the file; 0 for a small file
     */
    public double sample(BlockParser parser, Runnable parsed) throws IOException {
        long length = source.size() - start;
        if (length < 16L * BLOCK_BYTES) {
            return 0;
        }
        byte[] bytes = new byte[SAMPLE_BYTES + TextScanner.PADDING];
        long sampled = 0;
        for (int i = 0; i < SAMPLES; i++) {
            source.read(start + length * (2 * i + 1) / (2 * SAMPLES), ByteBuffer.wrap(bytes, 0, SAMPLE_BYTES));
            int from = 0;
            int to = wholeLines(bytes, SAMPLE_BYTES);
            while (from < to && !TextScanner.isLineEnd(bytes[from])) {
                from++;
            }
            System.arraycopy(bytes, from, bytes, 0, to - from);
            try {
                parser.parse(new TextScanner(this, bytes, to - from, 0));
            } catch (MalformedSceneException e) {
                return 0; // The real pass reports it, with the right line.
            }
            parsed.run();
            sampled += to - from;
        }
        return sampled < SAMPLES * SAMPLE_BYTES / 2 ? 0 : 1.05 * length / sampled;
    }

    /** Describes a fault at a byte offset. Lines are counted only now, which keeps that work out of parsing. */
    public IOException error(long offset, String problem) {
        try (InputStream in = source.open()) {
            byte[] bytes = new byte[1 << 16];
            long line = 1;
            long position = 0;
            byte last = 0;
            for (int count; (count = in.read(bytes)) > 0; ) {
                for (int i = 0; i < count; i++, position++) {
                    if (position >= offset && TextScanner.isLineEnd(bytes[i])) {
                        return MalformedSceneException.atLine(source.name(), line, problem);
                    }
                    line += bytes[i] == '\r' || (bytes[i] == '\n' && last != '\r') ? 1 : 0;
                    last = bytes[i];
                }
            }
            return MalformedSceneException.atLine(
                    source.name(), line, problem + "; the file stops in this line, so it may be truncated");
        } catch (IOException e) {
            return e;
        }
    }

    /** Reports something at a byte offset that does not stop the load. */
    public void warn(long offset, String problem) {
        source.warn(String.valueOf(error(offset, problem).getMessage()));
    }

    /** Returns how many of the bytes make whole lines that do not go on in the next. */
    private static int wholeLines(byte[] bytes, int length) {
        for (int end = length; end > 0; end--) {
            if (TextScanner.isLineEnd(bytes[end - 1])) {
                int last = end - 1;
                while (last > 0 && TextScanner.isSpace(bytes[last])) {
                    last--;
                }
                if (bytes[last] != '\\') {
                    return end;
                }
                end = last + 1;
            }
        }
        return 0;
    }

    /** One thread's buffer. */
    final class BlockReader {
        private byte[] bytes = new byte[0];
        private long end;

        TextScanner read(long offset) throws IOException {
            long left = source.size() - offset;
            for (long wanted = BLOCK_BYTES; ; wanted *= 4) {
                int length = (int) Math.min(wanted, left);
                if (wanted > 1 << 30) {
                    throw error(offset, "the line is too long to be text");
                } else if (bytes.length < length + TextScanner.PADDING) {
                    bytes = new byte[length + TextScanner.PADDING];
                }
                source.read(offset, ByteBuffer.wrap(bytes, 0, length));
                int whole = length == left ? length : wholeLines(bytes, length);
                if (whole > 0 || left == 0) {
                    end = offset + whole;
                    return new TextScanner(TextFile.this, bytes, whole, offset);
                }
            }
        }

        long end() {
            return end;
        }
    }
}

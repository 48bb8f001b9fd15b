package org.vitrine.formats.common.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.Supplier;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.text.TextFile.BlockParser;

/** Reads blocks in order, parses them side by side, and commits them in order. */
final class BlockPipeline {
    private final TextFile file;
    private final long size;
    private final Object reading = new Object();
    private long readUpTo;
    private long committedUpTo;
    private volatile boolean failed;

    BlockPipeline(TextFile file, long start) {
        this.file = file;
        this.size = file.source().size();
        this.readUpTo = start;
        this.committedUpTo = start;
    }

    void run(Supplier<? extends BlockParser> parsers) throws IOException {
        Parallel.forEach(Parallel.threadsFor((size - readUpTo) / TextFile.BLOCK_BYTES), thread -> {
            try {
                work(parsers.get());
            } catch (IOException | RuntimeException | Error e) {
                fail();
                throw e;
            }
        });
    }

    private void work(BlockParser parser) throws IOException {
        TextFile.BlockReader reader = file.new BlockReader();
        while (true) {
            long offset;
            TextScanner block;
            synchronized (reading) {
                offset = readUpTo;
                if (offset >= size || failed) {
                    return;
                }
                block = reader.read(offset);
                readUpTo = reader.end();
            }
            try {
                parser.parse(block);
            } catch (IOException e) {
                if (awaitTurn(offset)) {
                    throw e;
                }
            }
            if (!awaitTurn(offset)) {
                return;
            }
            parser.commit();
            file.source().progress((double) reader.end() / size);
            endTurn(reader.end());
        }
    }

    private synchronized boolean awaitTurn(long offset) throws InterruptedIOException {
        try {
            while (committedUpTo != offset && !failed) {
                wait();
            }
            return !failed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("cancelled");
        }
    }

    private synchronized void endTurn(long offset) {
        committedUpTo = offset;
        notifyAll();
    }

    private synchronized void fail() {
        failed = true;
        notifyAll();
    }
}

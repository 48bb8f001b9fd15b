package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.Parallel;

/** The compressed points of a LAZ file. Its chunks are independent, and are decoded on all cores. */
final class LazChunks {
    private static final int RECORD = 22204;
    private static final int UNCHUNKED = 1;
    private static final int LAYERED = 3;
    /** Even identical points take some bits each. */
    private static final int MOST_POINTS_A_BYTE = 400;

    private record Chunk(long start, long bytes, long points) {}

    private record ItemKind(int type, int size, int version) {
        int layers() {
            return switch (type) {
                case 10 -> 9;
                case 12 -> 2;
                case 14 -> size;
                default -> 1;
            };
        }
    }

    private final SceneSource source;
    private final LasHeader header;
    private final int compressor;
    private final List<ItemKind> items = new ArrayList<>();
    private final List<Chunk> chunks = new ArrayList<>();

    LazChunks(SceneSource source, LasHeader header) throws IOException {
        this.source = source;
        this.header = header;
        ByteBuffer record = header.records().get(RECORD);
        if (record == null
                || record.limit() < 40
                || record.getChar(32) == 0
                || record.limit() < 34 + 6 * record.getChar(32)) {
            throw new MalformedSceneException(source.name(), "the record that describes its compression is missing");
        }
        compressor = record.getChar(0);
        for (int at = 34; items.size() < record.getChar(32); at += 6) {
            items.add(new ItemKind(record.getChar(at), record.getChar(at + 2), record.getChar(at + 4)));
        }
        if (compressor == UNCHUNKED) {
            chunks.add(new Chunk(header.start(), source.size() - header.start(), header.count()));
        } else {
            readTable(record.getInt(12));
        }
        if (chunks.stream().mapToLong(Chunk::points).sum() != header.count()
                || chunks.stream()
                        .anyMatch(chunk -> chunk.points < 0 || chunk.points > MOST_POINTS_A_BYTE * chunk.bytes)) {
            throw new MalformedSceneException(
                    source.name(), "the file is truncated: its chunks do not hold " + header.count() + " points");
        }
    }

    private void readTable(int pointsAChunk) throws IOException {
        long at = source.read(header.start(), 8).getLong();
        // A writer that could not seek has put the table's place at the end.
        at = at == -1 ? source.read(source.size() - 8, 8).getLong() : at;
        ByteBuffer table = source.read(at, Math.max(12, Math.min(source.size() - at, 1 << 26)));
        try {
            RangeDecoder in = new RangeDecoder(table.position(8));
            Corrections code = new Corrections(32, 2);
            Chunk last = new Chunk(header.start() + 8, 0, 0);
            for (long left = header.count(); left > 0 && chunks.size() < table.getInt(4); left -= last.points) {
                long points = pointsAChunk == -1 ? code.next(in, (int) last.points, 0) : Math.min(left, pointsAChunk);
                last = new Chunk(last.start + last.bytes, code.next(in, (int) last.bytes, 1), points);
                source.require(last.start, Math.max(1, last.bytes));
                chunks.add(last);
            }
        } catch (BufferUnderflowException e) {
            throw new MalformedSceneException(source.name(), "the table of chunks is truncated");
        }
    }

    void decode(LasCloud cloud) throws IOException {
        int round = 4 * Parallel.threadsFor(chunks.size());
        for (int first = 0; first < chunks.size(); first += round) {
            List<Chunk> some = chunks.subList(first, Math.min(chunks.size(), first + round));
            List<IntArray> batches =
                    Stream.generate(IntArray::new).limit(some.size()).toList();
            Parallel.forEach(some.size(), i -> decode(some.get(i), batches.get(i)));
            for (IntArray batch : batches) {
                cloud.add(batch);
            }
        }
    }

    private void decode(Chunk chunk, IntArray batch) throws IOException {
        if (chunk.points == 0) {
            return;
        }
        ByteBuffer bytes = source.read(chunk.start, chunk.bytes);
        try {
            LasPoint first = new LasPoint(header.extraBytes());
            first.read(bytes, 0, header);
            first.appendTo(batch);
            Supplier<LasPoint> points =
                    chunk.points == 1 ? () -> first : after(first, bytes.position(header.recordBytes()));
            for (long i = 1; i < chunk.points; i++) {
                points.get().appendTo(batch);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw MalformedSceneException.atOffset(
                    source.name(), chunk.start, "a chunk of points is damaged or truncated");
        }
    }

    private Supplier<LasPoint> after(LasPoint point, ByteBuffer bytes) {
        if (compressor == LAYERED) {
            return new LazLayers(
                    bytes,
                    point,
                    items.stream().mapToInt(ItemKind::layers).sum(),
                    header.colorAt() > 0,
                    items.get(0).version)::next;
        }
        List<LazItems.Item> decoders = items.stream()
                .map(item -> LazItems.of(item.type, item.size, item.version, bytes))
                .toList();
        RangeDecoder in = new RangeDecoder(bytes);
        return () -> {
            decoders.forEach(decoder -> decoder.next(in, point));
            return point;
        };
    }
}

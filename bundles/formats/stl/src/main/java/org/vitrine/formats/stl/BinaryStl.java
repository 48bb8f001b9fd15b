package org.vitrine.formats.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.MeshData;

/** Reads binary STL: an 80-byte header, a count, and 50 bytes for each facet. */
final class BinaryStl {
    static final int HEADER_BYTES = 84;
    static final int FACET_BYTES = 50;

    private static final int COLOR_FLAG = 0x8000;

    private final SceneSource source;
    private final MeshData mesh;

    /** Whether the header has "COLOR=", which turns both the flag and the order of the channels around. */
    private final boolean materialise;

    private final int defaultColor;

    BinaryStl(SceneSource source, MeshData mesh) throws IOException {
        this.source = source;
        this.mesh = mesh;
        ByteBuffer header = source.read(0, HEADER_BYTES);
        int at = StandardCharsets.ISO_8859_1
                .decode(header.slice(0, 76))
                .toString()
                .indexOf("COLOR=");
        this.materialise = at >= 0;
        this.defaultColor = materialise ? header.getInt(at + 6) | 0xFF000000 : Colors.WHITE;
    }

    /** Tells whether the size is just what the header's count implies, which no text file manages by chance. */
    static boolean hasExactSize(SceneSource source) {
        return source.size() >= HEADER_BYTES && source.size() == HEADER_BYTES + FACET_BYTES * claimed(source);
    }

    private static long claimed(SceneSource source) {
        return Integer.toUnsignedLong(source.head().getInt(80));
    }

    void read() throws IOException {
        long count = facetCount();
        source.options().limits().checkElements(source.name(), count, "facets");
        mesh.reserve(count * 11 / 20, count);
        int blocks = (int) ((count + FacetBlock.FACETS - 1) / FacetBlock.FACETS);
        FacetBlock[] workers = new FacetBlock[Parallel.threadsFor(blocks)];
        Arrays.setAll(workers, unused -> new FacetBlock((int) Math.min(count, FacetBlock.FACETS)));
        for (long done = 0; done < count; done += (long) workers.length * FacetBlock.FACETS) {
            long first = done;
            Parallel.forEach(workers.length, i -> {
                long from = Math.min(count, first + (long) i * FacetBlock.FACETS);
                workers[i].read(
                        source, HEADER_BYTES + from * FACET_BYTES, (int) Math.min(FacetBlock.FACETS, count - from));
            });
            for (FacetBlock block : workers) {
                block.appendTo(mesh, this::color);
            }
            source.progress((double) done / count);
        }
    }

    private long facetCount() throws IOException {
        long claimed = claimed(source);
        long held = (source.size() - HEADER_BYTES) / FACET_BYTES;
        long spare = source.size() - HEADER_BYTES - claimed * FACET_BYTES;
        boolean whole = (source.size() - HEADER_BYTES) % FACET_BYTES == 0;
        boolean unset = claimed == 0 || claimed == 0xFFFFFFFFL;
        if (spare == 0) {
            return claimed;
        } else if (whole && (unset || (claimed < held && !isPadding(HEADER_BYTES + claimed * FACET_BYTES)))) {
            source.warn("the header counts " + claimed + " facets, but the file holds " + held);
            return held;
        } else if (claimed > held || unset) {
            throw MalformedSceneException.atOffset(
                    source.name(),
                    source.size(),
                    "the file is truncated, or is no STL: its header counts " + claimed + " facets, and it ends after "
                            + held);
        }
        source.warn(spare + " bytes after the last facet are ignored");
        return claimed;
    }

    private boolean isPadding(long offset) throws IOException {
        ByteBuffer facet = source.read(offset, FACET_BYTES);
        return facet.slice(0, FACET_BYTES - 1).equals(facet.slice(1, FACET_BYTES - 1));
    }

    /** Decodes a facet's 15-bit colour. Zero counts as none, since writers that know nothing of colour put it there. */
    private int color(int bits) {
        if (bits == 0 || ((bits & COLOR_FLAG) != 0) == materialise) {
            return defaultColor;
        }
        double low = (bits & 31) * 255.0 / 31;
        double middle = (bits >> 5 & 31) * 255.0 / 31;
        double high = (bits >> 10 & 31) * 255.0 / 31;
        return materialise ? Colors.pack(low, middle, high, 255) : Colors.pack(high, middle, low, 255);
    }
}

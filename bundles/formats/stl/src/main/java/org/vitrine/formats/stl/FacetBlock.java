package org.vitrine.formats.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.MeshData;

/**
 * A stretch of binary facets whose shared corners are joined by their bits. Blocks know nothing of each other, so they
 * run side by side, at the price of a few duplicate vertices where they meet.
 */
final class FacetBlock {
    static final int FACETS = 1 << 15;

    /** Facets read at a time; an even number, so that the alignment of their floats always alternates. */
    private static final int STEP = 1024;

    /** Two facets are this many words long. */
    private static final int PAIR_WORDS = BinaryStl.FACET_BYTES / 2;

    private static final int NEGATIVE_ZERO = 0x80000000;

    private final ByteBuffer bytes =
            ByteBuffer.allocate(STEP * BinaryStl.FACET_BYTES + 4).order(ByteOrder.LITTLE_ENDIAN);
    private final int[] evenWords = new int[STEP / 2 * PAIR_WORDS];
    private final int[] oddWords = new int[evenWords.length];
    private final int[] slots;
    private final int[] corners;

    /** For each vertex, the bits of x, y and z and its facet's attribute. */
    private final int[] vertices;

    private int vertexCount;
    private int cornerCount;

    FacetBlock(int capacity) {
        slots = new int[4 * Integer.highestOneBit(Math.max(1, 2 * capacity - 1))];
        corners = new int[3 * capacity];
        vertices = new int[12 * capacity];
    }

    void read(SceneSource source, long offset, int count) throws IOException {
        Arrays.fill(slots, 0);
        vertexCount = 0;
        cornerCount = 0;
        for (int done = 0; done < count; done += STEP) {
            int length = Math.min(STEP, count - done);
            source.read(
                    offset + (long) done * BinaryStl.FACET_BYTES, bytes.clear().limit(length * BinaryStl.FACET_BYTES));
            // A facet is 50 bytes, so the floats of every other one lie two bytes off the words.
            bytes.clear().asIntBuffer().get(evenWords);
            bytes.position(2).asIntBuffer().get(oddWords);
            for (int i = 0; i < length; i++) {
                facet(i % 2 == 0 ? evenWords : oddWords, i / 2 * PAIR_WORDS + i % 2 * 12);
            }
        }
    }

    void appendTo(MeshData mesh, IntUnaryOperator colorOfAttribute) {
        int base = mesh.positions().count();
        for (int at = 0; at < 4 * vertexCount; at += 4) {
            mesh.positions()
                    .add(
                            Float.intBitsToFloat(vertices[at]),
                            Float.intBitsToFloat(vertices[at + 1]),
                            Float.intBitsToFloat(vertices[at + 2]));
            int color = colorOfAttribute.applyAsInt(vertices[at + 3]);
            if (color != Colors.WHITE) {
                mesh.colors().packed().resize(base + at / 4, Colors.WHITE);
                mesh.colors().add(color);
            }
        }
        for (int i = 0; i < cornerCount; i++) {
            corners[i] += base;
        }
        mesh.triangles().addAll(corners, 0, cornerCount);
    }

    private void facet(int[] words, int start) {
        int attribute = words[start + 12] & 0xFFFF;
        for (int at = start + 3; at < start + 12; at += 3) {
            corners[cornerCount++] = vertex(
                    unsignedZero(words[at]), unsignedZero(words[at + 1]), unsignedZero(words[at + 2]), attribute);
        }
    }

    private static int unsignedZero(int bits) {
        return bits == NEGATIVE_ZERO ? 0 : bits;
    }

    private int vertex(int x, int y, int z, int attribute) {
        long mixed = x * 0x9E3779B97F4A7C15L
                + y * 0xBF58476D1CE4E5B9L
                + z * 0x94D049BB133111EBL
                + attribute * 0xD6E8FEB86659FD93L;
        int slot = (int) (mixed >>> 40) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int at = 4 * (slots[slot] - 1);
            if (vertices[at] == x && vertices[at + 1] == y && vertices[at + 2] == z && vertices[at + 3] == attribute) {
                return slots[slot] - 1;
            }
        }
        int at = 4 * vertexCount;
        vertices[at] = x;
        vertices[at + 1] = y;
        vertices[at + 2] = z;
        vertices[at + 3] = attribute;
        slots[slot] = ++vertexCount;
        return vertexCount - 1;
    }
}

package org.vitrine.viewer.draw;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.scene.Placement;

/** An immutable list, of which a copy with one other element shares nearly all of the storage. */
final class Placements extends AbstractList<Placement> implements RandomAccess {
    private static final int CHUNK = 256;

    private final Placement[][] chunks;
    private final int size;

    private Placements(Placement[][] chunks, int size) {
        this.chunks = chunks;
        this.size = size;
    }

    static Placements of(List<Slot> slots) {
        Placement[][] chunks = new Placement[(slots.size() + CHUNK - 1) / CHUNK][];
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            chunks[chunk] = copy(slots, chunk);
        }
        return new Placements(chunks, slots.size());
    }

    private static Placement[] copy(List<Slot> slots, int chunk) {
        Placement[] placements = new Placement[Math.min(CHUNK, slots.size() - chunk * CHUNK)];
        for (int i = 0; i < placements.length; i++) {
            placements[i] = slots.get(chunk * CHUNK + i).shown;
        }
        return placements;
    }

    /** Returns what the same slots show now, given the places of those that have changed. */
    Placements following(List<Slot> slots, BitSet changed) {
        Placement[][] next = chunks.clone();
        for (int place = changed.nextSetBit(0); place >= 0; place = changed.nextSetBit((place / CHUNK + 1) * CHUNK)) {
            next[place / CHUNK] = copy(slots, place / CHUNK);
        }
        return new Placements(next, size);
    }

    @Override
    public Placement get(int index) {
        return chunks[Objects.checkIndex(index, size) / CHUNK][index % CHUNK];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placements same ? Arrays.deepEquals(chunks, same.chunks) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}

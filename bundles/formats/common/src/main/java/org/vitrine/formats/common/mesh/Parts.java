package org.vitrine.formats.common.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.build.IntArray;

/** The named, coloured stretches of a mesh. A file may return to a part any number of times. */
final class Parts {
    record Part(String object, String group, int material) {}

    private final List<Part> parts = new ArrayList<>();

    /** Keyed by a part's fields, because the first hash of a record adds tens of milliseconds to every start. */
    private final Map<List<Object>, Integer> numbers = new HashMap<>();

    /** Four for each stretch: its part, then its start among the points, line ends and triangle corners. */
    private final IntArray runs = new IntArray();

    Parts() {
        start(new Part("", "", MeshData.NO_MATERIAL), 0, 0, 0);
    }

    void start(Part part, int corner, int lineEnd, int point) {
        Integer known = numbers.putIfAbsent(List.of(part.object(), part.group(), part.material()), parts.size());
        runs.add(known == null ? parts.size() : known);
        if (known == null) {
            parts.add(part);
        }
        runs.add(point, lineEnd, corner);
    }

    List<Part> all() {
        return parts;
    }

    /**
     * Brings each part's primitives together in place, dropping those with a position that is no number.
     *
     * @param width the vertices of one primitive
     * @param lists position indices, then any lists that run alongside
     * @return where each part starts, and last where all end
     */
    int[] gather(int width, List<IntArray> lists, Positions positions) {
        IntArray vertices = lists.get(0);
        int[] starts = new int[numbers.size() + 1];
        boolean ordered = positions.allFinite();
        int latest = 0;
        for (int run = 0; run < runs.size(); run += 4) {
            int length = end(run, width, vertices) - runs.get(run + width);
            for (int at = runs.get(run + width);
                    !positions.allFinite() && at < end(run, width, vertices);
                    at += width) {
                length -= isSound(vertices, at, width, positions) ? 0 : width;
            }
            starts[runs.get(run) + 1] += length;
            ordered &= length == 0 || runs.get(run) >= latest;
            latest = length == 0 ? latest : runs.get(run);
        }
        for (int part = 1; part < starts.length; part++) {
            starts[part] += starts[part - 1];
        }
        // The position indices go last, since they decide what is dropped.
        for (int list = lists.size() - 1; !ordered && list >= 0; list--) {
            reorder(lists.get(list), width, starts, vertices, positions);
        }
        return starts;
    }

    private void reorder(IntArray list, int width, int[] starts, IntArray vertices, Positions positions) {
        int[] next = starts.clone();
        int[] sorted = new int[starts[starts.length - 1]];
        for (int run = 0; run < runs.size(); run += 4) {
            for (int at = runs.get(run + width); at < end(run, width, vertices); at += width) {
                if (positions.allFinite() || isSound(vertices, at, width, positions)) {
                    System.arraycopy(list.array(), at, sorted, next[runs.get(run)], width);
                    next[runs.get(run)] += width;
                }
            }
        }
        list.clear();
        list.addAll(sorted, 0, sorted.length);
    }

    private int end(int run, int width, IntArray vertices) {
        return run + 4 < runs.size() ? runs.get(run + 4 + width) : vertices.size();
    }

    private static boolean isSound(IntArray vertices, int at, int width, Positions positions) {
        for (int i = 0; i < width; i++) {
            if (!positions.isFinite(vertices.get(at + i))) {
                return false;
            }
        }
        return true;
    }
}

package org.vitrine.formats.stl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** Reads ASCII STL. Each solid becomes a part; the facet normals are skipped, as the winding says the same. */
final class TextStl {
    private static final int TYPICAL_FACET_BYTES = 200;

    /** What a block found, in order. */
    private static final int VERTEX = 0;

    private static final int END_OF_LOOP = 1;
    private static final int SOLID = 2;
    private static final int END_OF_SOLID = 3;
    private static final int FACET = 4;
    private static final int END_OF_FACET = 5;

    private final SceneSource source;
    private final TextFile text;
    private final MeshData mesh;
    private final Facets facets;
    private final IntArray loop = new IntArray();
    private boolean inSolid;
    private boolean inFacet;

    TextStl(SceneSource source, MeshData mesh) throws IOException {
        this.source = source;
        this.text = TextFile.of(source);
        this.mesh = mesh;
        this.facets = new Facets(mesh, source.size() / TYPICAL_FACET_BYTES);
    }

    void read() throws IOException {
        Block sample = new Block();
        long[] corners = {0};
        double scale = text.sample(sample, () -> corners[0] += sample.size / 3);
        long expected = (long) (scale * corners[0] / 3);
        mesh.reserve(expected * 11 / 20, expected);
        text.parse(Block::new);
        if (inFacet || !loop.isEmpty()) {
            throw text.error(text.source().size(), "the file is truncated in the middle of a facet");
        } else if (inSolid && mesh.triangles().isEmpty()) {
            throw new MalformedSceneException(source.name(), "the file is truncated before its first facet");
        } else if (inSolid) {
            source.warn("'endsolid' is missing, so the file may be truncated");
        }
    }

    private final class Block implements TextFile.BlockParser {
        /** Pairs of what was found and where in the block. */
        private final IntArray events = new IntArray();

        private final List<String> names = new ArrayList<>();
        private double[] coordinates = new double[3 * 1024];
        private int size;
        private long start;

        @Override
        public void parse(TextScanner in) throws IOException {
            events.clear();
            names.clear();
            size = 0;
            start = in.offset();
            while (in.nextLine()) {
                while (in.hasToken()) {
                    statement(in);
                }
            }
        }

        private void statement(TextScanner in) throws IOException {
            int at = (int) (in.offset() - start);
            int initial = in.peek(0) | 0x20;
            if (initial == 'v' && in.keyword("vertex")) {
                if (size == coordinates.length) {
                    coordinates = Arrays.copyOf(coordinates, 2 * size);
                }
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[size++] = in.number();
                }
                events.add(VERTEX, at);
            } else if (initial == 'f' && in.keyword("facet")) {
                events.add(FACET, at);
            } else if (initial == 'n' && in.keyword("normal")) {
                while (in.hasToken() && (in.peek(0) | 0x20) != 'o') {
                    in.skipToken();
                }
            } else if (initial == 'e' && in.keyword("endloop")) {
                events.add(END_OF_LOOP, at);
            } else if (initial == 'e' && in.keyword("endfacet")) {
                events.add(END_OF_FACET, at);
            } else if (!in.keyword("outer") && !in.keyword("loop")) {
                rareStatement(in, at);
            }
        }

        private void rareStatement(TextScanner in, int at) throws IOException {
            if (in.keyword("end")) {
                boolean solid = in.keyword("solid");
                events.add(solid ? END_OF_SOLID : in.keyword("loop") ? END_OF_LOOP : END_OF_FACET, at);
                in.rest();
            } else if (in.keyword("color")) {
                source.warn("colours in ASCII STL are ignored");
                in.rest();
            } else {
                String word = in.word();
                String lower = word.toLowerCase(Locale.ROOT);
                if (lower.startsWith("solid")) {
                    events.add(SOLID, at);
                    names.add((word.substring("solid".length()) + " " + name(in, at)).strip());
                } else if (lower.startsWith("endsolid")) {
                    events.add(END_OF_SOLID, at);
                    in.rest();
                } else {
                    throw in.error("expected an STL keyword, but found '"
                            + word.substring(0, Math.min(40, word.length())) + "'");
                }
            }
        }

        /** Reads a solid's name, which ends at the first facet where a file is all on one line. */
        private String name(TextScanner in, int at) {
            StringBuilder name = new StringBuilder();
            while (in.hasToken()) {
                if (!in.keyword("facet")) {
                    name.append(in.word()).append(' ');
                } else if (in.hasToken() && (in.peek(0) | 0x20) == 'n' && (in.peek(2) | 0x20) == 'r') {
                    events.add(FACET, at);
                    break;
                } else {
                    name.append("facet ");
                }
            }
            return name.toString();
        }

        @Override
        public void commit() throws IOException {
            int at = 0;
            int solids = 0;
            for (int i = 0; i < events.size(); i += 2) {
                int event = events.get(i);
                if (event == VERTEX) {
                    loop.add(facets.vertex(coordinates[at], coordinates[at + 1], coordinates[at + 2]));
                    at += 3;
                    continue;
                } else if (loop.size() >= 3) {
                    mesh.addPolygon(loop.array(), loop.size());
                    loop.clear();
                } else if (!loop.isEmpty()) {
                    throw text.error(start + events.get(i + 1), "the facet has only " + loop.size() + " of 3 vertices");
                }
                inFacet = event == FACET;
                inSolid = event == SOLID || (inSolid && event != END_OF_SOLID);
                if (event == SOLID) {
                    mesh.startPart(names.get(solids++), MeshData.NO_MATERIAL);
                }
            }
            mesh.checkLimits();
        }
    }
}

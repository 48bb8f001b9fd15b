package org.vitrine.formats.off;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.NumberRows;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** Reads Geomview's OFF: a keyword, the counts, a line for each vertex and a line for each face. */
final class OffReader {
    /** The letters before OFF announce texture coordinates, colours, normals, a weight and a dimension. */
    static final Pattern KEYWORD = Pattern.compile("(?<letters>(?:ST|C|N)*)(?<weight>4?)(?<dimension>n?)(?i:OFF)");

    private final SceneSource source;
    private final TextFile text;
    private final MeshData mesh;
    private final IntArray outline = new IntArray();
    private boolean hasNormals;
    private boolean hasTexCoords;
    private boolean hasWeight;
    private boolean expectsDimension;
    private int vertexCount = -1;
    private int faceCount;
    private int facesRead;
    private int vertexColumns;
    /** The corners that the face being read is to have, or -1 between faces. */
    private int corners = -1;

    OffReader(SceneSource source) throws IOException {
        this.source = source;
        this.text = TextFile.of(source);
        this.mesh = new MeshData(source);
    }

    Scene read() throws IOException {
        NumberRows.read(text.from(readKeyword()), this::accept);
        if (vertexCount < 0 || mesh.positions().count() < vertexCount || facesRead < faceCount) {
            String progress = vertexCount < 0
                    ? "before the counts"
                    : "after " + mesh.positions().count() + " of " + vertexCount + " vertices and " + facesRead + " of "
                            + faceCount + " faces";
            throw text.error(text.source().size(), "the file is truncated " + progress);
        }
        return mesh.toScene();
    }

    /** Returns the offset of the counts, which may follow the keyword with no space, or have no keyword before them. */
    private long readKeyword() throws IOException {
        TextScanner in = text.firstBlock();
        in.nextLine();
        long start = in.offset();
        String word = in.word();
        Matcher keyword = KEYWORD.matcher(word);
        if (!keyword.lookingAt()) {
            if (!word.matches("\\d+")) {
                throw in.error("expected the keyword OFF");
            }
            return start;
        } else if (in.keyword("binary")) {
            throw in.error("binary OFF is not supported; save it as text");
        }
        hasNormals = keyword.group("letters").contains("N");
        hasTexCoords = keyword.group("letters").contains("ST");
        hasWeight = !keyword.group("weight").isEmpty();
        expectsDimension = !keyword.group("dimension").isEmpty();
        return start + keyword.end();
    }

    private void accept(NumberRows row) throws IOException {
        if (vertexCount < 0) {
            counts(row);
        } else if (mesh.positions().count() < vertexCount) {
            vertex(row);
        } else if (facesRead < faceCount) {
            face(row);
        } else {
            source.warn("lines after the last face are ignored");
        }
    }

    private void counts(NumberRows row) throws IOException {
        int first = expectsDimension ? 1 : 0;
        if (expectsDimension && row.get(0) != 3) {
            throw row.error("only three dimensions can be shown");
        } else if (expectsDimension && row.count() == 1) {
            expectsDimension = false;
            return;
        } else if (row.count() < first + 2) {
            throw row.error("expected the numbers of vertices, faces and edges");
        }
        double vertices = row.get(first);
        double faces = row.get(first + 1);
        if (!(vertices >= 0 && faces >= 0) || vertices != Math.rint(vertices) || faces != Math.rint(faces)) {
            throw row.error("the counts must be whole numbers");
        } else if (6 * vertices + 2 * faces > (double) text.source().size()) {
            throw row.error("the file is truncated: it is too short for " + (long) vertices + " vertices and "
                    + (long) faces + " faces");
        }
        source.options().limits().checkElements(source.name(), (long) Math.max(vertices, faces), "vertices or faces");
        vertexCount = (int) vertices;
        faceCount = (int) faces;
        mesh.reserve(vertexCount, faceCount);
    }

    private void vertex(NumberRows row) throws IOException {
        int at = (hasWeight ? 4 : 3) + (hasNormals ? 3 : 0);
        int colorEnd = row.count() - (hasTexCoords ? 2 : 0);
        if (colorEnd < at) {
            throw row.error("the vertex has only " + row.count() + " of " + (at + row.count() - colorEnd) + " numbers");
        } else if (mesh.positions().count() > 0 && row.count() != vertexColumns) {
            throw row.error(
                    "expected a vertex with " + vertexColumns + " numbers like the first, but found " + row.count());
        }
        vertexColumns = row.count();
        double weight = hasWeight ? row.get(3) : 1;
        mesh.positions().add(row.get(0) / weight, row.get(1) / weight, row.get(2) / weight);
        if (hasNormals) {
            mesh.normals().add((float) row.get(at - 3), (float) row.get(at - 2), (float) row.get(at - 1));
        }
        if (hasTexCoords) {
            mesh.texCoords().add((float) row.get(colorEnd), (float) row.get(colorEnd + 1));
        }
        color(row, at, colorEnd);
    }

    /** A face may go on over several lines. What follows its last index on that line is its colour. */
    private void face(NumberRows row) throws IOException {
        int at = 0;
        if (corners < 0) {
            corners = (int) row.get(at++);
            if (corners < 0 || corners != row.get(0)) {
                throw row.error("expected a face: a count and that many vertex indices");
            }
            outline.clear();
        }
        for (; at < row.count() && outline.size() < corners; at++) {
            if (!MeshData.isIndex(row.get(at), vertexCount)) {
                throw row.error(MeshData.noSuchVertex(row.get(at), vertexCount));
            }
            outline.add((int) row.get(at));
        }
        if (outline.size() < corners) {
            return;
        }
        int count = corners;
        corners = -1;
        if (facesRead++ == 0 && mesh.colors().count() == 0) {
            mesh.colorCorners().detachFromPositions();
        }
        mesh.addPolygon(outline.array(), count);
        if (color(row, at, row.count())) {
            mesh.colorCorners().setLastPolygon(mesh.colors().count() - 1, count);
        }
    }

    private boolean color(NumberRows row, int from, int to) {
        if (to - from >= 3) {
            mesh.colors()
                    .addOfUnknownScale(
                            row.get(from), row.get(from + 1), row.get(from + 2), to - from > 3 ? row.get(from + 3) : 1);
        } else if (to > from) {
            source.warn("colours given as indices into a colour map are ignored");
        }
        return to - from >= 3;
    }
}

package org.vitrine.formats.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.Corners;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.mesh.Polygons;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** Parses a block of OBJ text without knowing what came before it. {@link ObjReader} puts the blocks together. */
final class ObjBlock implements TextFile.BlockParser {
    /** A line that is no geometry, with how much of each primitive the block held before it. */
    record Statement(String keyword, String text, long offset, int corners, int lineEnds, int points) {}

    final FloatArray normals = new FloatArray();
    final FloatArray texCoords = new FloatArray();

    /** Red, green, blue and alpha by vertex, NaN for one without; shorter than the vertices while the last have none. */
    final FloatArray colors = new FloatArray();

    final IndexColumn positionColumn = new IndexColumn();
    final IndexColumn texCoordColumn = new IndexColumn();
    final IndexColumn normalColumn = new IndexColumn();
    final Polygons polygons = new Polygons();
    final IntArray lines = new IntArray();
    final IntArray points = new IntArray();
    final List<Statement> statements = new ArrayList<>();
    double[] positions = new double[3 * 1024];
    int positionCount;

    private final ObjReader reader;
    private final double[] extras = new double[5];
    private int[] facePositions = new int[16];
    private int[] faceTexCoords = new int[16];
    private int[] faceNormals = new int[16];
    private boolean faceHasTexCoords;
    private boolean faceHasNormals;

    ObjBlock(ObjReader reader) {
        this.reader = reader;
    }

    @Override
    public void parse(TextScanner in) throws IOException {
        clear();
        in.keepCommentsThatStartWith("MRGB ");
        while (in.nextLine()) {
            line(in);
        }
    }

    @Override
    public void commit() throws IOException {
        reader.append(this);
    }

    private void clear() {
        positionCount = 0;
        normals.clear();
        texCoords.clear();
        colors.clear();
        positionColumn.clear();
        texCoordColumn.clear();
        normalColumn.clear();
        polygons.clear();
        lines.clear();
        points.clear();
        statements.clear();
    }

    private void line(TextScanner in) throws IOException {
        if (in.keyword("v")) {
            vertex(in);
        } else if (in.keyword("f") || in.keyword("fo")) {
            face(readCorners(in), in);
        } else if (in.keyword("vn")) {
            normals.add((float) in.number(), (float) in.number(), (float) in.number());
        } else if (in.keyword("vt")) {
            texCoords.add((float) in.number(), in.hasToken() ? (float) in.number() : 0);
        } else if (in.keyword("l")) {
            polyline(readCorners(in));
        } else if (in.keyword("p")) {
            int count = readCorners(in);
            points.addAll(facePositions, 0, count);
        } else {
            long offset = in.offset();
            String keyword = in.word().toLowerCase(Locale.ROOT);
            statements.add(new Statement(
                    keyword, in.rest(), offset, positionColumn.corners.size(), lines.size(), points.size()));
        }
    }

    private void vertex(TextScanner in) throws IOException {
        int at = 3 * positionCount;
        if (at == positions.length) {
            positions = Arrays.copyOf(positions, 2 * at);
        }
        for (int axis = 0; axis < 3; axis++) {
            positions[at + axis] = in.number();
        }
        if (in.hasToken()) {
            color(in);
        }
        positionCount++;
    }

    /** Reads what follows x, y and z: a weight, which only curves use, or a colour. */
    private void color(TextScanner in) throws IOException {
        int count = 0;
        while (in.hasToken()) {
            extras[Math.min(count++, extras.length - 1)] = in.number();
        }
        if (count >= 3) {
            colors.resize(4 * positionCount, Float.NaN);
            colors.add((float) extras[0], (float) extras[1], (float) extras[2]);
            colors.add(count == 4 ? (float) extras[3] : 1);
        }
    }

    private int readCorners(TextScanner in) throws IOException {
        long offset = in.offset();
        faceHasTexCoords = false;
        faceHasNormals = false;
        int count = 0;
        for (; in.hasToken(); count++) {
            if (count == facePositions.length) {
                facePositions = Arrays.copyOf(facePositions, 2 * count);
                faceTexCoords = Arrays.copyOf(faceTexCoords, 2 * count);
                faceNormals = Arrays.copyOf(faceNormals, 2 * count);
            }
            int position = in.integer();
            if (position == 0) {
                throw in.error("vertex 0 is used, but vertices are numbered from 1");
            }
            facePositions[count] = positionColumn.encode(position, positionCount, offset);
            faceTexCoords[count] = Corners.NONE;
            faceNormals[count] = Corners.NONE;
            if (in.skip('/')) {
                readAttributes(in, count, offset);
            }
        }
        return count;
    }

    private void readAttributes(TextScanner in, int corner, long offset) throws IOException {
        if (in.peek(0) != '/' && !TextScanner.isSpace(in.peek(0))) {
            faceTexCoords[corner] = texCoordColumn.encode(in.integer(), texCoords.size() / 2, offset);
            faceHasTexCoords = true;
        }
        if (in.skip('/') && !TextScanner.isSpace(in.peek(0))) {
            faceNormals[corner] = normalColumn.encode(in.integer(), normals.size() / 3, offset);
            faceHasNormals = true;
        }
    }

    private void face(int count, TextScanner in) throws IOException {
        if (count < 3) {
            degenerateFace(count, in);
            return;
        }
        int first = positionColumn.corners.size();
        MeshData.fan(facePositions, count, positionColumn.corners);
        if (count > 3) {
            polygons.add(first, count);
        }
        if (faceHasTexCoords) {
            texCoordColumn.corners.resize(first, Corners.NONE);
            MeshData.fan(faceTexCoords, count, texCoordColumn.corners);
        }
        if (faceHasNormals) {
            normalColumn.corners.resize(first, Corners.NONE);
            MeshData.fan(faceNormals, count, normalColumn.corners);
        }
    }

    /** Some exporters write loose edges as faces of two corners. */
    private void degenerateFace(int count, TextScanner in) throws IOException {
        if (in.offset() == in.nextLineOffset()) {
            throw in.error("the last face has only " + count + " corners");
        } else if (count == 1) {
            points.add(facePositions[0]);
        }
        polyline(count);
    }

    private void polyline(int count) {
        for (int i = 1; i < count; i++) {
            lines.add(facePositions[i - 1], facePositions[i]);
        }
    }
}

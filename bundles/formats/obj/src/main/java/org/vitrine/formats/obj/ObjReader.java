package org.vitrine.formats.obj;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.TextFile;

/** Joins parsed blocks in the file's order into one mesh. */
final class ObjReader {
    private static final Set<String> FREE_FORM = Set.of(
            "vp", "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end",
            "con", "ctech", "stech", "mg");
    private static final Set<String> DISPLAY_HINTS =
            Set.of("lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj", "usemap", "maplib");

    private final SceneSource source;
    private final TextFile text;
    private final MeshData mesh;
    private final MaterialLibrary library;
    private final Set<String> unknownKeywords = new HashSet<>();
    private String object = "";
    private String group = "";
    private String material = "";
    private int highestPosition;
    private long highestPositionOffset;
    private int highestTexCoord;
    private int highestNormal;

    ObjReader(SceneSource source) throws IOException {
        this.source = source;
        this.text = TextFile.of(source);
        this.mesh = new MeshData(source);
        this.library = new MaterialLibrary(source);
    }

    Scene read() throws IOException {
        reserve();
        text.parse(() -> new ObjBlock(this));
        int count = mesh.positions().count();
        if (highestPosition > count) {
            throw text.error(
                    highestPositionOffset, "vertex " + highestPosition + " is used, but only " + count + " exist");
        }
        if (highestTexCoord > mesh.texCoords().size() / 2) {
            source.warn("faces use texture coordinates that the file lacks");
        }
        if (highestNormal > mesh.normals().size() / 3) {
            source.warn("faces use normals that the file lacks");
        }
        Habits habits = new Habits(source);
        Scene scene = mesh.toScene(library.materials(habits));
        habits.settle(scene.root());
        return scene;
    }

    private void reserve() throws IOException {
        ObjBlock block = new ObjBlock(this);
        long[] counts = new long[4];
        double scale = text.sample(block, () -> {
            counts[0] += block.positionCount;
            counts[1] += block.positionColumn.corners.size() / 3;
            counts[2] += block.normals.size();
            counts[3] += block.texCoords.size();
        });
        mesh.reserve((long) (counts[0] * scale), (long) (counts[1] * scale));
        mesh.normals().reserve((int) (counts[2] * scale));
        mesh.texCoords().reserve((int) (counts[3] * scale));
    }

    void append(ObjBlock block) throws IOException {
        int before = mesh.positions().count();
        IndexColumn column = block.positionColumn;
        if (before + column.lowestRelative < 0) {
            throw text.error(column.lowestRelativeOffset, "a negative index counts back past the first vertex");
        } else if (column.highest > highestPosition) {
            highestPosition = column.highest;
            highestPositionOffset = column.highestOffset;
        }
        highestTexCoord = Math.max(highestTexCoord, block.texCoordColumn.highest);
        highestNormal = Math.max(highestNormal, block.normalColumn.highest);
        for (ObjBlock.Statement statement : block.statements) {
            apply(statement);
        }
        appendPrimitives(block, before);
        appendVertices(block, before);
        mesh.checkLimits();
    }

    private void appendPrimitives(ObjBlock block, int positionsBefore) {
        IntArray corners = block.positionColumn.corners;
        int count = corners.size();
        for (IntArray indices : List.of(corners, block.lines, block.points)) {
            block.positionColumn.resolve(indices, positionsBefore);
        }
        mesh.polygons().addAll(block.polygons, mesh.triangles().size());
        mesh.triangles().addAll(corners);
        mesh.texCoordCorners()
                .setLast(
                        block.texCoordColumn.resolvedCorners(
                                count, mesh.texCoords().size() / 2),
                        count);
        mesh.normalCorners()
                .setLast(
                        block.normalColumn.resolvedCorners(count, mesh.normals().size() / 3), count);
        mesh.lines().addAll(block.lines);
        mesh.points().addAll(block.points);
    }

    private void appendVertices(ObjBlock block, int positionsBefore) {
        double[] xyz = block.positions;
        for (int at = 0; at < 3 * block.positionCount; at += 3) {
            mesh.positions().add(xyz[at], xyz[at + 1], xyz[at + 2]);
        }
        mesh.normals().addAll(block.normals);
        mesh.texCoords().addAll(block.texCoords);
        float[] rgba = block.colors.array();
        for (int at = 0; at < block.colors.size(); at += 4) {
            if (!Float.isNaN(rgba[at])) {
                mesh.colors().packed().resize(positionsBefore + at / 4, Colors.WHITE);
                mesh.colors().addOfUnknownScale(rgba[at], rgba[at + 1], rgba[at + 2], rgba[at + 3]);
            }
        }
    }

    private void apply(ObjBlock.Statement statement) throws IOException {
        String argument = statement.text();
        switch (statement.keyword()) {
            case "o" -> {
                object = argument;
                group = "";
            }
            case "g" -> group = argument;
            case "usemtl" -> material = argument;
            case "mrgb" -> polypaint(argument);
            case "mtllib" -> library.add(argument);
            case "newmtl", "ka", "kd", "ks", "ke", "ns", "ni", "d", "tr", "tf", "illum", "pr", "pm", "map_kd" ->
                library.addInline(statement.keyword() + " " + argument);
            case "s" -> {
                boolean flat = argument.isEmpty() || argument.equalsIgnoreCase("off") || argument.equals("0");
                mesh.startSmoothingGroup(mesh.triangles().size() + statement.corners(), flat ? 0 : argument.hashCode());
                return;
            }
            default -> {
                other(statement);
                return;
            }
        }
        mesh.startPart(
                object,
                group,
                library.number(material),
                mesh.triangles().size() + statement.corners(),
                mesh.lines().size() + statement.lineEnds(),
                mesh.points().size() + statement.points());
    }

    /** ZBrush lists a mask, red, green and blue for each vertex in turn, in hexadecimal, in comments. */
    private void polypaint(String digits) {
        if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
            source.warn("a #MRGB line is damaged, so vertex colours may be wrong");
            return;
        }
        for (int at = 0; at + 8 <= digits.length(); at += 8) {
            mesh.colors().add(Integer.reverseBytes(HexFormat.fromHexDigits(digits, at + 2, at + 8) << 8 | 0xFF));
        }
    }

    private void other(ObjBlock.Statement statement) throws IOException {
        String keyword = statement.keyword();
        if (FREE_FORM.contains(keyword)) {
            source.warn("free-form curves and surfaces are not drawn");
        } else if (keyword.matches("(v|vt|vn|f)\\P{Alpha}.*")) {
            throw text.error(statement.offset(), "expected a space after the keyword in '" + shortened(keyword) + "'");
        } else if (!DISPLAY_HINTS.contains(keyword) && unknownKeywords.size() < 5 && unknownKeywords.add(keyword)) {
            text.warn(statement.offset(), "the unknown statement '" + shortened(keyword) + "' is ignored");
        }
    }

    private static String shortened(String word) {
        return word.substring(0, Math.min(word.length(), 40));
    }
}

package org.vitrine.formats.common.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/**
 * A mesh as files describe it: lists of positions, normals, texture coordinates and colours, and polygons, lines and
 * points that index them. A reader fills it, checks its position indices, and calls {@link #toScene} once.
 *
 * <p>The finished geometry wraps these arrays. Vertices are copied only if corners that share a position differ in
 * something else. With no primitives at all, the positions are a point cloud.
 */
public final class MeshData {
    /** The material number of a part that has none. */
    public static final int NO_MATERIAL = -1;

    private final SceneSource source;
    private final Map<String, FloatArray> fields = new LinkedHashMap<>();
    private final Positions positions = new Positions();
    private final FloatArray normals = new FloatArray();
    private final FloatArray texCoords = new FloatArray();
    private final Colors colors = new Colors();
    private final IntArray triangles = new IntArray();
    private final IntArray lines = new IntArray();
    private final IntArray points = new IntArray();
    private final Corners normalCorners = new Corners(triangles);
    private final Corners texCoordCorners = new Corners(triangles);
    private final Corners colorCorners = new Corners(triangles);
    private final Polygons polygons = new Polygons();
    private final SmoothingGroups smoothing = new SmoothingGroups();
    private final Parts parts = new Parts();

    /** Starts an empty mesh, whose warnings and limits are those of {@code source}. */
    public MeshData(SceneSource source) {
        this.source = source;
    }

    /** Appends the triangles (0, 1, 2), (0, 2, 3) and so on of an outline. */
    public static void fan(int[] outline, int count, IntArray dest) {
        for (int i = 2; i < count; i++) {
            dest.add(outline[0], outline[i - 1], outline[i]);
        }
    }

    /** Tells whether a number from a file is an index into {@code count} things, numbered from 0. */
    public static boolean isIndex(double index, int count) {
        return index >= 0 && index < count && index == (int) index;
    }

    /** Words the fault of a vertex index that fails {@link #isIndex}. */
    public static String noSuchVertex(double index, int count) {
        String written = index == Math.rint(index) ? Long.toString((long) index) : Double.toString(index);
        return "vertex " + written + " is used, but only " + count + " exist, numbered from 0";
    }

    public Positions positions() {
        return positions;
    }

    public FloatArray normals() {
        return normals;
    }

    public FloatArray texCoords() {
        return texCoords;
    }

    public Colors colors() {
        return colors;
    }

    /** Returns the position index of each corner of each triangle. */
    public IntArray triangles() {
        return triangles;
    }

    /** Returns the position index of each end of each segment. */
    public IntArray lines() {
        return lines;
    }

    public IntArray points() {
        return points;
    }

    public Corners normalCorners() {
        return normalCorners;
    }

    public Corners texCoordCorners() {
        return texCoordCorners;
    }

    public Corners colorCorners() {
        return colorCorners;
    }

    /** Returns the list that takes a named value for each position. */
    public FloatArray field(String name) {
        return fields.computeIfAbsent(name, unused -> new FloatArray());
    }

    Map<String, FloatArray> fields() {
        return fields;
    }

    public Polygons polygons() {
        return polygons;
    }

    /** Makes room for that many vertices and triangles in all. The counts must have been checked against the file. */
    public void reserve(long vertexCount, long triangleCount) {
        positions.reserve(vertexCount);
        triangles.reserve((int) Math.min(3 * triangleCount, Integer.MAX_VALUE - 8));
    }

    /** Throws if the mesh has grown beyond the limits. */
    public void checkLimits() throws IOException {
        source.options().limits().checkElements(source.name(), positions.count(), "vertices");
        source.options().limits().checkElements(source.name(), triangles.size() / 3, "triangles");
    }

    /** Adds a face, concave or not. Two corners make a line and one makes a point. */
    public void addPolygon(int[] outline, int count) {
        if (count > 3) {
            polygons.add(triangles.size(), count);
        } else if (count == 2) {
            lines.add(outline[0], outline[1]);
        } else if (count == 1) {
            points.add(outline[0]);
        }
        fan(outline, count, triangles);
    }

    /** Puts the primitives from here on in the part of that name and material, which may have been used before. */
    public void startPart(String name, int material) {
        startPart(name, "", material, triangles.size(), lines.size(), points.size());
    }

    /** Starts a part, named by an object and a group within it, at these places in the three index lists. */
    public void startPart(String object, String group, int material, int corner, int lineEnd, int point) {
        parts.start(new Parts.Part(object, group, material), corner, lineEnd, point);
    }

    /** Has the triangles from a corner on shaded smoothly where they lack normals. Group 0 is flat. */
    public void startSmoothingGroup(int corner, int group) {
        smoothing.start(corner, group);
    }

    /** Finishes a mesh that has no materials. */
    public Scene toScene() throws IOException {
        return toScene(List.of());
    }

    /** Finishes the mesh as a whole scene, and refuses one with nothing in it. */
    public Scene toScene(List<? extends @Nullable Material> materials) throws IOException {
        if (positions.count() == 0) {
            throw new MalformedSceneException(source.name(), "the file is empty of geometry: it has no vertices");
        }
        return new Scene(toNode(materials)).setOrigin(positions.origin());
    }

    /** Finishes the mesh, in coordinates relative to {@link Positions#origin()}. Parts index {@code materials}. */
    public Node toNode(List<? extends @Nullable Material> materials) throws IOException {
        checkLimits();
        polygons.recut(positions.offsets().array(), cornerLists());
        smoothing.addNormals(this);
        return new MeshAssembly(source, this, parts, materials).assemble();
    }

    /** Returns the lists that have an entry for each triangle corner, that of the positions first. */
    List<IntArray> cornerLists() {
        List<IntArray> lists = new ArrayList<>(List.of(triangles));
        for (Corners corners : List.of(normalCorners, texCoordCorners, colorCorners)) {
            if (corners.isListed()) {
                lists.add(corners.list());
            }
        }
        return lists;
    }
}

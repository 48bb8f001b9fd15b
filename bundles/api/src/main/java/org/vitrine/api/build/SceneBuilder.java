package org.vitrine.api.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Palette;
import org.vitrine.api.scene.Node;

/**
 * Turns loose vertices into indexed geometry with normals, under a tree of nodes.
 *
 * <pre>{@code
 * Node roof = new SceneBuilder(Smoothing.FACETED)
 *         .addFan(VertexList.of(0, 1, 0,  -1, 0, 1,  1, 0, 1,  1, 0, -1,  -1, 0, -1,  -1, 0, 1))
 *         .finish();
 * }</pre>
 *
 * <p>Faces run anticlockwise. Without normals, triangle (a, b, c) gets (b - a) x (c - a) and is dropped if it has no
 * area. Too few vertices add nothing. A list that brings indices is taken raw by every {@code add} method: its indices
 * are triangles, and nothing is welded, computed or dropped.
 *
 * <p>Welding happens within a <em>section</em>, with a tolerance of a millionth of the section's size, in linear time.
 * Where the lists of one section differ in their fields, missing colours are white and other missing values zero.
 *
 * <p>The builder copies what it is given. It is not thread-safe, and after {@link #finish} every call throws {@link
 * IllegalStateException}.
 */
public final class SceneBuilder {
    /** A node, and where its indices start in its section. They end where the next stretch starts. */
    private record Stretch(Node node, Section section, int start) {}

    private final Node root = new Node();
    private final Palette palette = new Palette();
    private final List<Stretch> stretches = new ArrayList<>();
    private final Deque<Node> stack = new ArrayDeque<>();
    private final Set<Node> continuations = new HashSet<>();

    /** Starts with a smooth section. */
    public SceneBuilder() {
        this(Smoothing.SMOOTH);
    }

    /** Starts with a section of that kind. */
    public SceneBuilder(Smoothing smoothing) {
        start(new Node(), new Section(smoothing));
    }

    /** Starts a smoothing group. It clears the node stack, and goes on in a new top-level node. */
    public SceneBuilder newSection(Smoothing smoothing) {
        current();
        stack.clear();
        start(new Node(), new Section(smoothing));
        return this;
    }

    /** Returns the node that covers what is added now, to name, move or give a material. */
    public Node currentNode() {
        return current().node();
    }

    /** Goes on in a new sibling of the current node, and returns it. */
    public Node newNode() {
        return start(new Node(), current().section());
    }

    /** Goes on in a new child of the current node, and returns it. */
    public Node pushNode() {
        stack.push(currentNode());
        return newNode();
    }

    /**
     * Leaves the node of the last {@link #pushNode} for a childless copy of its parent, and returns that.
     *
     * @throws IllegalStateException if no node was pushed in this section
     */
    public Node popNode() {
        Section section = current().section();
        if (stack.isEmpty()) {
            throw new IllegalStateException("popNode has no pushNode to match in this section");
        }
        Node copy = start(stack.pop().copyWithoutChildren(), section);
        continuations.add(copy);
        return copy;
    }

    /** Returns the palette that all the finished nodes share. */
    public Palette palette() {
        return palette;
    }

    /** Adds a triangle for each three vertices; leftovers are ignored. */
    public SceneBuilder addTriangles(VertexList vertices) {
        return repeat(vertices, 3, 0, 1, 2);
    }

    /** Adds (0, 1, 2) and (0, 2, 3), with one normal, for each four vertices; leftovers are ignored. */
    public SceneBuilder addQuads(VertexList vertices) {
        return repeat(vertices, 4, 0, 1, 2, 0, 2, 3);
    }

    /** Adds the quads (0, 2, 3, 1), (2, 4, 5, 3) and so on. */
    public SceneBuilder addQuadStrip(VertexList vertices) {
        return repeat(vertices, 2, 0, 2, 3, 0, 3, 1);
    }

    /** Adds the quads (bottom i, bottom i + 1, top i + 1, top i), as for the wall of an extrusion. */
    public SceneBuilder addInterleavedQuads(VertexList bottom, VertexList top) {
        return addQuadStrip(bottom.interleavedWith(top));
    }

    /** Adds the triangles (0, i, i + 1). */
    public SceneBuilder addFan(VertexList vertices) {
        return add(vertices, fan(vertices.count()), 1);
    }

    /** Adds the triangles (0, 1, 2), (2, 1, 3), (2, 3, 4) and so on. */
    public SceneBuilder addStrip(VertexList vertices) {
        IntArray corners = new IntArray();
        for (int i = 0, count = vertices.count(); i + 2 < count; i++) {
            corners.add(i + i % 2, i + 1 - i % 2, i + 2);
        }
        return add(vertices, corners, 1);
    }

    /** Adds a face with one normal around vertex 0. The others, at least three, are a rim that closes itself. */
    public SceneBuilder addTriangulatedFace(VertexList vertices) {
        int count = vertices.count();
        IntArray corners = fan(count < 4 ? 0 : count);
        if (count >= 4) {
            corners.add(0, count - 1, 1);
        }
        return add(vertices, corners, Integer.MAX_VALUE);
    }

    /** Adds a face with one normal and any outline that does not cross itself, concave too. */
    public SceneBuilder addPolygon(VertexList outline) {
        int count = outline.count();
        IntArray corners = new IntArray();
        if (count > 0) {
            new Triangulator()
                    .triangulate(
                            outline.values(Geometry.POSITION).array(),
                            IntStream.range(0, count).toArray(),
                            0,
                            count,
                            corners);
        }
        return add(outline, corners, Integer.MAX_VALUE);
    }

    /** Adds a rectangle about the origin in z = 0, facing +Z, with texture coordinate (0, 0) at the bottom left. */
    public SceneBuilder addPane(float width, float height) {
        float x = width / 2;
        float y = height / 2;
        return addQuads(VertexList.of(-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0)
                .set(Geometry.TEXCOORD_0, 2, FloatArray.wrap(0, 0, 1, 0, 1, 1, 0, 1)));
    }

    /**
     * Welds, and returns the root of the tree. Sections with the same fields share one geometry, all materials are in
     * one {@link #palette}, and nodes with no name, triangles or children are gone.
     */
    public Node finish() {
        current();
        Map<Map<String, Integer>, VertexList> packs = new HashMap<>();
        Map<Section, Packed> packed = new HashMap<>();
        for (Stretch stretch : stretches) {
            if (stretch.section().indexCount() > 0) {
                packed.computeIfAbsent(stretch.section(), section -> pack(section.weld(), packs));
            }
        }
        Map<VertexList, Mesh> meshes = new HashMap<>();
        Map<Material, Integer> paletteIndices = new HashMap<>();
        for (int i = 0; i < palette.materials().size(); i++) {
            paletteIndices.putIfAbsent(palette.get(i), i);
        }
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            boolean last =
                    i + 1 == stretches.size() || !stretches.get(i + 1).section().equals(stretch.section());
            int end =
                    last ? stretch.section().indexCount() : stretches.get(i + 1).start();
            Packed place = packed.get(stretch.section());
            if (place != null && end > stretch.start()) {
                Mesh whole = meshes.computeIfAbsent(place.list(), list -> Mesh.triangles(list.toGeometry()));
                stretch.node().setMesh(whole.withRange(place.firstIndex() + stretch.start(), end - stretch.start()));
            }
            moveMaterialsToPalette(stretch.node(), paletteIndices);
        }
        prune();
        stretches.clear();
        return root;
    }

    private record Packed(VertexList list, int firstIndex) {}

    private static Packed pack(VertexList welded, Map<Map<String, Integer>, VertexList> packs) {
        Map<String, Integer> fields =
                welded.fields().stream().collect(Collectors.toMap(name -> name, welded::components));
        VertexList earlier = packs.putIfAbsent(fields, welded);
        if (earlier == null) {
            return new Packed(welded, 0);
        }
        int firstIndex = earlier.indices().size();
        return new Packed(earlier.append(welded), firstIndex);
    }

    private void moveMaterialsToPalette(Node node, Map<Material, Integer> indices) {
        Material front = node.material();
        Material back = node.backMaterial();
        if (front != null && node.palette() == null) {
            node.setMaterial(palette, indices.computeIfAbsent(front, palette::add));
        }
        if (back != null && node.backPalette() == null) {
            node.setBackMaterial(palette, indices.computeIfAbsent(back, palette::add));
        }
    }

    /** Works backwards, so that children go before their parents are judged. A copy's name does not save it. */
    private void prune() {
        for (int i = stretches.size() - 1; i >= 0; i--) {
            Node node = stretches.get(i).node();
            boolean empty = node.mesh() == null && node.children().isEmpty() && node.painting() == null;
            if (empty && (node.name().isEmpty() || continuations.contains(node))) {
                List.copyOf(node.parents()).forEach(parent -> parent.remove(node));
            }
        }
    }

    private Stretch current() {
        if (stretches.isEmpty()) {
            throw new IllegalStateException("this builder has finished");
        }
        return stretches.get(stretches.size() - 1);
    }

    private Node start(Node node, Section section) {
        (stack.isEmpty() ? root : stack.element()).add(node);
        stretches.add(new Stretch(node, section, section.indexCount()));
        return node;
    }

    private static IntArray fan(int count) {
        IntArray corners = new IntArray();
        for (int i = 2; i < count; i++) {
            corners.add(0, i - 1, i);
        }
        return corners;
    }

    /** Adds one face of the pattern's triangles for each {@code step} vertices. */
    private SceneBuilder repeat(VertexList vertices, int step, int... pattern) {
        int span = IntStream.of(pattern).max().orElseThrow() + 1;
        IntArray corners = new IntArray();
        corners.reserve(vertices.count() / step * pattern.length);
        for (int first = 0, count = vertices.count(); first + span <= count; first += step) {
            for (int offset : pattern) {
                corners.add(first + offset);
            }
        }
        return add(vertices, corners, pattern.length / 3);
    }

    private SceneBuilder add(VertexList vertices, IntArray corners, int faceSize) {
        if (vertices.indices().isEmpty()) {
            current().section().add(vertices, corners, faceSize);
        } else {
            current().section().addRaw(vertices);
        }
        return this;
    }
}

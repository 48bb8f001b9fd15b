package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.LocalPositions;

/** A geometry with the controllers that deform it, converted once however many nodes show it. */
final class ColladaMesh {
    /** What is drawn with one material symbol, and the file's number for each of its texture coordinate sets. */
    record Part(CornerMesh.Piece piece, String symbol, List<Integer> uvSets) {}

    private static final int MOST_UV_SETS = 3;

    private final Document document;
    private final Element vertices;
    private final LocalPositions positions;
    private final Deformation deformation;
    private final Morph morph;
    private final SkinBinding skin;
    private final List<Part> parts = new ArrayList<>();

    /** Takes a {@code <geometry>} or a {@code <controller>}. */
    ColladaMesh(Document document, Element shown) throws IOException {
        this.document = document;
        Element skinElement = shown.child("skin");
        Element below = skinElement.exists() ? base(skinElement) : shown;
        Element morphElement = below.is("geometry") ? shapeKeys(below) : below.child("morph");
        Element geometry = morphElement.exists() ? base(morphElement) : below;
        Element mesh = geometry.child("mesh").or(geometry.child("convex_mesh"));
        if (geometry.is("controller")) {
            document.omissions().add("meshes under several skins or morphs");
        } else if (geometry.exists() && !mesh.exists()) {
            document.omissions().add("splines, NURBS and boundary representations");
        }
        vertices = mesh.child("vertices");
        double[] points = document.input(vertices, "POSITION").points();
        positions = new LocalPositions(points);
        deformation = new Deformation(positions.count());
        morph = new Morph(document, morphElement, vertices, points, deformation);
        skin = new SkinBinding(document, skinElement, deformation, positions.count());
        Map<Element, float[]> parsed = new HashMap<>();
        for (Element child : mesh.children()) {
            if (Primitives.KINDS.contains(child.name())) {
                addPrimitives(child, parsed);
            }
        }
        if (parts.isEmpty() && positions.count() > 0) {
            addPoints(mesh, parsed);
        }
    }

    /** Blender writes a mesh's shape keys as a morph that nothing instances. */
    private Element shapeKeys(Element geometry) {
        List<Element> controllers =
                document.isFromBlender() ? document.library("library_controllers", "controller") : List.of();
        return controllers.stream()
                .map(controller -> controller.child("morph", "source", "#" + geometry.get("id")))
                .filter(Element::exists)
                .findFirst()
                .orElse(Element.ABSENT);
    }

    private Element base(Element controller) {
        Element below = document.find("controller", controller.get("source"));
        Element geometry = document.find("geometry", controller.get("source"));
        return below.exists() && !geometry.exists() ? below : document.follow("geometry", controller.get("source"));
    }

    private void addPrimitives(Element element, Map<Element, float[]> parsed) throws IOException {
        Primitives primitives = new Primitives(document, element, positions.offsets());
        int[] corners = primitives.vertices(positions.count());
        if (corners.length > 0) {
            Map<Element, int[]> inputs = new LinkedHashMap<>();
            element.children("input").forEach(input -> inputs.put(input, primitives.indicesOf(input)));
            add(corners, primitives.starts(), inputs, element.get("material"), parsed);
        }
    }

    /** Scanners' programs write a point cloud as vertices without primitives. */
    private void addPoints(Element mesh, Map<Element, float[]> parsed) throws IOException {
        int[] each = IntStream.range(0, positions.count()).toArray();
        Map<Element, int[]> inputs = new LinkedHashMap<>();
        mesh.child("triangles").children("input").forEach(input -> inputs.put(input, each));
        add(each, IntStream.rangeClosed(0, each.length).toArray(), inputs, "", parsed);
    }

    private void add(
            int[] corners, int[] starts, Map<Element, int[]> inputs, String symbol, Map<Element, float[]> parsed)
            throws IOException {
        vertices.children("input").forEach(input -> inputs.put(input, corners));
        CornerMesh mesh = new CornerMesh(document.source(), positions.offsets(), corners);
        List<Integer> uvSets = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (Map.Entry<Element, int[]> input : inputs.entrySet()) {
            String attribute = switch (input.getKey().get("semantic")) {
                case "NORMAL" -> Geometry.NORMAL;
                case "COLOR" -> Geometry.COLOR;
                case "TEXCOORD", "UV" -> uvSets.size() < MOST_UV_SETS ? "texCoord" + uvSets.size() : "";
                default -> "";
            };
            if (attribute.isEmpty() || given.contains(attribute)) {
                continue;
            }
            int width = attribute.equals(Geometry.NORMAL) ? 3 : attribute.equals(Geometry.COLOR) ? 4 : 2;
            float[] values = values(input.getKey(), width, parsed);
            if (values.length >= width) {
                given.add(attribute);
                mesh.set(attribute, new CornerValues(values, width, input.getValue()));
                if (width == 2) {
                    uvSets.add((int) input.getKey().number("set", 0));
                }
            }
        }
        for (CornerMesh.Piece piece : mesh.build(starts, null, deformation, false)) {
            parts.add(new Part(piece, symbol, uvSets));
        }
    }

    private float[] values(Element input, int width, Map<Element, float[]> parsed) throws IOException {
        Element source = document.sourceOf(input);
        float[] values = parsed.get(source);
        if (values == null) {
            values = new Source(document, source).floats(width, width == 4 ? 1 : 0);
            parsed.put(source, values);
        }
        return values;
    }

    /** Returns the point of the mesh's own coordinates that its vertices are measured from. */
    Vector3dc origin() {
        return positions.origin();
    }

    List<Part> parts() {
        return parts;
    }

    Morph morph() {
        return morph;
    }

    SkinBinding skin() {
        return skin;
    }
}

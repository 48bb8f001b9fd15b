package org.vitrine.formats.vrml;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Rewrites VRML 1.0, whose nodes change a state that later shapes read, as the self-contained nodes of VRML 2.0. */
final class VersionOne {
    private static final Set<String> PROPERTIES = Set.of(
            "Coordinate3",
            "Normal",
            "NormalBinding",
            "Material",
            "MaterialBinding",
            "ShapeHints",
            "Texture2",
            "Texture2Transform",
            "TextureCoordinate2",
            "FontStyle",
            "Info");
    private static final int DEEPEST = 200;
    private static final int MOST_VISITS_A_BYTE = 100;
    private final SceneSource source;
    private final Map<List<Element>, Element> appearances = new HashMap<>();
    private final Element unset = new Element("");
    private Map<String, Element> state = new HashMap<>();
    private Matrix4d matrix = new Matrix4d();
    private long visits;

    VersionOne(SceneSource source) {
        this.source = source;
    }

    /** Returns a group for a node. Groups have no transform: each shape gets the whole one that was in force. */
    Element convert(Element old, int depth) throws IOException {
        if (depth > DEEPEST || ++visits > MOST_VISITS_A_BYTE * source.size()) {
            throw new MalformedSceneException(source.name(), "its nodes are nested too deeply, or used too often");
        }
        source.options().limits().checkNodes(source.name(), visits);
        Element group = new Element("Group");
        group.name = old.name;
        switch (old.type) {
            case "Separator", "WWWAnchor", "TransformSeparator", "Group", "Switch", "LOD" -> {
                Map<String, Element> outerState = new HashMap<>(state);
                Matrix4d outerMatrix = new Matrix4d(matrix);
                for (Element child : shown(old)) {
                    Element converted = convert(child, depth + 1);
                    if (!converted.nodes("children").isEmpty()) {
                        group.with("children", converted);
                    }
                }
                boolean separates = old.type.equals("Separator") || old.type.equals("WWWAnchor");
                state = separates ? outerState : state;
                matrix = separates || old.type.equals("TransformSeparator") ? outerMatrix : matrix;
            }
            case "Transform", "Translation", "Rotation", "Scale", "MatrixTransform" -> matrix.mul(old.matrix());
            default -> {
                if (PROPERTIES.contains(old.type)) {
                    state.put(old.type, old);
                } else {
                    group.with(
                            "children",
                            new Element("Transform")
                                    .with("matrix", matrix.get(new double[16]))
                                    .with("children", leaf(old)));
                }
            }
        }
        return group;
    }

    private static List<Element> shown(Element group) {
        List<Element> children = group.nodes("children");
        int which =
                (int) group.number("whichChild", group.type.equals("LOD") ? 0 : group.type.equals("Switch") ? -1 : -3);
        return which == -3
                ? children
                : which >= 0 && which < children.size() ? List.of(children.get(which)) : List.of();
    }

    private Element current(String type) {
        return state.getOrDefault(type, unset);
    }

    private Element leaf(Element old) {
        return switch (old.type) {
            case "Cube" ->
                shape(new Element("Box")
                        .with("size", old.number("width", 2), old.number("height", 2), old.number("depth", 2)));
            case "Sphere", "AsciiText" -> shape(old);
            case "Cone", "Cylinder" ->
                shape(old.as(old.type)
                        .with("side", has(old, "SIDES"))
                        .with("top", has(old, "TOP"))
                        .with("bottom", has(old, "BOTTOM")));
            case "IndexedFaceSet", "IndexedLineSet", "PointSet" -> shape(indexed(old));
            case "PerspectiveCamera" -> old.as("Viewpoint").with("fieldOfView", old.number("heightAngle", Math.PI / 4));
            case "WWWInline" -> {
                Element inline = new Element("Inline");
                inline.field("url").words.addAll(old.words("name"));
                yield inline;
            }
            default -> old;
        };
    }

    private static boolean has(Element shape, String part) {
        return shape.words("parts").isEmpty()
                || shape.words("parts").contains("ALL")
                || shape.words("parts").contains(part);
    }

    private Element indexed(Element old) {
        Element hints = current("ShapeHints");
        String order = hints.word("vertexOrdering", "");
        Element set = new Element(old.type)
                .with("coordIndex", old.numbers("coordIndex"))
                .with(
                        "coord",
                        old.type.equals("PointSet") ? someOf(current("Coordinate3"), old) : current("Coordinate3"))
                .with("texCoord", current("TextureCoordinate2"))
                .with("texCoordIndex", stated(old.numbers("textureCoordIndex")))
                .with("ccw", !order.equals("CLOCKWISE"))
                .with(
                        "solid",
                        order.endsWith("CLOCKWISE")
                                && hints.word("shapeType", "").equals("SOLID"))
                .with("creaseAngle", hints.number("creaseAngle", 0.5));
        bind(
                set,
                "normal",
                current("Normal"),
                current("NormalBinding").word("value", "DEFAULT").replace("DEFAULT", "PER_VERTEX_INDEXED"),
                old.numbers("normalIndex"));
        bind(
                set,
                "color",
                new Element("Color").with("color", current("Material").numbers("diffuseColor")),
                current("MaterialBinding").word("value", ""),
                old.numbers("materialIndex"));
        return set;
    }

    private static Element someOf(Element coordinates, Element pointSet) {
        double[] all = coordinates.numbers("point");
        int first = 3 * (int) Math.max(0, Math.min(pointSet.number("startIndex", 0), all.length / 3.0));
        double count = pointSet.number("numPoints", -1);
        return new Element("Coordinate")
                .with(
                        "point",
                        Arrays.copyOfRange(
                                all, first, count >= 0 ? (int) Math.min(all.length, first + 3 * count) : all.length));
    }

    private static double[] stated(double[] indices) {
        return indices.length == 1 && indices[0] < 0 ? new double[0] : indices;
    }

    private static void bind(Element set, String field, Element values, String binding, double[] indices) {
        if (binding.startsWith("PER_")) {
            double[] inOrder = set.numbers("coordIndex").clone();
            for (int i = 0, corner = 0; i < inOrder.length; i++) {
                inOrder[i] = inOrder[i] < 0 ? -1 : corner++;
            }
            set.with(field, values)
                    .with(field + "PerVertex", binding.startsWith("PER_VERTEX"))
                    .with(
                            field + "Index",
                            binding.endsWith("INDEXED")
                                    ? stated(indices)
                                    : binding.equals("PER_VERTEX") ? inOrder : new double[0]);
        }
    }

    private Element shape(Element geometry) {
        Element appearance = appearances.computeIfAbsent(
                List.of(current("Material"), current("Texture2"), current("Texture2Transform")), parts -> {
                    Element old = parts.get(1);
                    Element texture = new Element(old.words("filename").isEmpty() ? "PixelTexture" : "ImageTexture")
                            .with("image", old.numbers("image"))
                            .with("repeatS", !old.word("wrapS", "").equals("CLAMP"))
                            .with("repeatT", !old.word("wrapT", "").equals("CLAMP"));
                    texture.field("url").words.addAll(old.words("filename"));
                    return new Element("Appearance")
                            .with("material", parts.get(0))
                            .with("texture", texture)
                            .with("textureTransform", parts.get(2));
                });
        return new Element("Shape").with("appearance", appearance).with("geometry", geometry);
    }
}

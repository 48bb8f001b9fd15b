package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.LocalPositions;

/** One mesh or set of lines, converted once however many models show it. */
final class FbxMesh {
    private static final int MOST_UV_SETS = 3;

    /** The material property that each layer of per-face textures in version 6 stands for. */
    private static final Map<String, String> TEXTURE_LAYERS = new TreeMap<>(Map.of(
            "LayerElementTexture", "DiffuseColor",
            "LayerElementEmissiveTextures", "EmissiveColor",
            "LayerElementSpecularTextures", "SpecularColor",
            "LayerElementTransparentTextures", "TransparentColor",
            "LayerElementTransparencyFactorTextures", "TransparencyFactor",
            "LayerElementNormalMapTextures", "NormalMap",
            "LayerElementBumpTextures", "Bump",
            "LayerElementShininessTextures", "ShininessExponent",
            "LayerElementReflectionTextures", "ReflectionColor"));

    private final Document document;
    private final Element element;
    private final LocalPositions positions;
    private final List<String> uvSets = new ArrayList<>();
    private final List<String> textureProperties = new ArrayList<>();
    /** For each slot, the number of a material of the model, then of a texture for each texture property. */
    private final List<List<Integer>> slots = new ArrayList<>();

    private final SkinBinding skin;
    private final BlendShapes shapes;
    private final List<CornerMesh.Piece> pieces;

    FbxMesh(Document document, FbxObject geometry) throws IOException {
        this.document = document;
        this.element = geometry.element();
        boolean lines = geometry.subtype().equals("Line");
        positions = new LocalPositions(
                element.child(lines ? "Points" : "Vertices").array().doubles());
        Faces listed =
                Faces.read(document, element.child(lines ? "PointsIndex" : "PolygonVertexIndex"), positions.count());
        Faces faces = lines ? listed.segments() : listed;
        CornerMesh mesh = new CornerMesh(document.source(), positions.offsets(), faces.corners());
        addAttributes(mesh, faces);
        Deformation deformation = new Deformation(positions.count());
        skin = new SkinBinding(document, geometry, deformation, positions.count());
        shapes = new BlendShapes(document, geometry, deformation, positions.count());
        pieces = mesh.build(faces.starts(), slotsOf(faces), deformation, false);
        noteOmissions(faces);
    }

    private void addAttributes(CornerMesh mesh, Faces faces) throws IOException {
        CornerValues normals = faces.values(element.child("LayerElementNormal"), "Normals", "NormalsIndex", 3);
        normals = normals != null ? normals : SmoothNormals.of(element, faces, positions.offsets());
        if (normals != null) {
            mesh.set(Geometry.NORMAL, normals);
        }
        for (Element layer : element.children("LayerElementUV")) {
            CornerValues uv = uvSets.size() < MOST_UV_SETS ? faces.values(layer, "UV", "UVIndex", 2) : null;
            if (uv != null) {
                mesh.set("texCoord" + uvSets.size(), uv);
                uvSets.add(layer.child("Name").text(0));
            }
        }
        CornerValues colors = faces.values(element.child("LayerElementColor"), "Colors", "ColorIndex", 4);
        if (colors != null) {
            mesh.set(Geometry.COLOR, colors);
        }
    }

    /** Numbers the combinations of material and textures that faces use; null if there is only one. */
    private int @Nullable [] slotsOf(Faces faces) throws IOException {
        Element materials = element.child("LayerElementMaterial");
        if (!materials.exists() && !document.isLegacy()) {
            slots.add(List.of(0));
            return null;
        }
        List<int[]> columns = new ArrayList<>(List.of(faces.numbers(materials, "Materials")));
        for (Map.Entry<String, String> kind : TEXTURE_LAYERS.entrySet()) {
            Element layer = element.child(kind.getKey());
            if (layer.child("TextureId").array().doubles().length > 0) {
                columns.add(faces.numbers(layer, "TextureId"));
                textureProperties.add(kind.getValue());
            }
        }
        Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
        int[] byFace = new int[faces.count()];
        for (int face = 0; face < byFace.length; face++) {
            byFace[face] = face > 0 && repeats(columns, face)
                    ? byFace[face - 1]
                    : numbers.computeIfAbsent(row(columns, face), unused -> numbers.size());
        }
        slots.addAll(numbers.keySet());
        return slots.size() > 1 ? byFace : null;
    }

    private static boolean repeats(List<int[]> columns, int face) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i)[face] != columns.get(i)[face - 1]) {
                return false;
            }
        }
        return true;
    }

    private static List<Integer> row(List<int[]> columns, int face) {
        List<Integer> row = new ArrayList<>(columns.size());
        columns.forEach(column -> row.add(column[face]));
        return row;
    }

    private void noteOmissions(Faces faces) throws IOException {
        if (element.child("Smoothness").number(0, 0) >= 2
                && element.child("PreviewDivisionLevels").number(0, 0) > 0) {
            document.omissions().add("subdivisions of control meshes");
        }
        if (IntStream.of(element.child("LayerElementHole").child("Hole").array().ints())
                .anyMatch(hole -> hole != 0)) {
            document.omissions().add("marks that make faces invisible");
        }
        if (faces.count() == 0 && positions.count() > 0) {
            document.omissions().add("meshes that have vertices but no faces");
        }
    }

    /** Returns the point of the mesh's own coordinates that its vertices are measured from. */
    Vector3dc origin() {
        return positions.origin();
    }

    List<CornerMesh.Piece> pieces() {
        return pieces;
    }

    /** Returns the names of the texture coordinate sets. */
    List<String> uvSets() {
        return uvSets;
    }

    SkinBinding skin() {
        return skin;
    }

    BlendShapes shapes() {
        return shapes;
    }

    /** Returns the material that a model gives a piece; the first stands in for one that it lacks. */
    @Nullable
    FbxObject material(CornerMesh.Piece piece, List<FbxObject> materials) {
        int number = slots.get(piece.slot()).get(0);
        return materials.isEmpty() ? null : materials.get(number >= 0 && number < materials.size() ? number : 0);
    }

    /** Returns the textures, by material property, that a model of version 6 lays on a piece's faces. */
    Map<String, FbxObject> faceTextures(CornerMesh.Piece piece, FbxObject model) {
        Map<String, FbxObject> found = new LinkedHashMap<>();
        for (int i = 0; i < textureProperties.size(); i++) {
            List<FbxObject> textures = model.parts("Texture");
            int number = slots.get(piece.slot()).get(i + 1);
            if (number >= 0 && number < textures.size()) {
                found.put(textureProperties.get(i), textures.get(number));
            }
        }
        return found;
    }
}

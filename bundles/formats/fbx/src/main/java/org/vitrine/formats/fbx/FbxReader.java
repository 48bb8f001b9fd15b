package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3f;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Track;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.scene.PreciseTree;
import org.vitrine.formats.common.scene.SampledMotion;

/** Turns the objects of a file into a scene. */
final class FbxReader {
    private static final Map<String, String> UNREAD_GEOMETRY = Map.of(
            "Nurb", "NURBS surfaces",
            "NurbsSurface", "NURBS surfaces",
            "TrimNurbsSurface", "NURBS surfaces",
            "NurbsCurve", "NURBS curves",
            "Patch", "patch surfaces",
            "Subdiv", "subdivision surfaces");

    private final Document document;
    private final SceneSource source;
    private final PreciseTree tree;
    private final Habits habits;
    private final Materials materials;
    private final Map<Take, List<Track>> tracks = new LinkedHashMap<>();
    private final Map<FbxObject, FbxMesh> meshes = new HashMap<>();
    private boolean anyMesh;

    FbxReader(Document document) {
        this.document = document;
        this.source = document.source();
        this.tree = new PreciseTree(source);
        this.habits = new Habits(source);
        this.materials = new Materials(document, habits);
    }

    Scene read() throws IOException {
        Takes.read(document).forEach(take -> tracks.put(take, new ArrayList<>()));
        Hierarchy hierarchy = new Hierarchy(document, tree, tracks);
        materials.decodePictures();
        List<FbxObject> models = hierarchy.models();
        CamerasAndLights viewpoints = new CamerasAndLights(document, hierarchy);
        for (int i = 0; i < models.size(); i++) {
            addMeshes(models.get(i), hierarchy);
            viewpoints.note(models.get(i));
            source.progress(0.5 + 0.5 * i / models.size());
        }
        Scene scene = tree.toScene(hierarchy.root());
        habits.settle(scene.root());
        showSomething(scene);
        orient(scene);
        viewpoints.addTo(scene);
        tracks.forEach((take, list) -> {
            take.noteUnfollowed(document.omissions());
            if (!list.isEmpty()) {
                scene.add(new Clip(Messages.printable(take.name()), list));
            }
        });
        document.objects("Constraint").stream()
                .filter(constraint -> !constraint.subtype().equals("Character"))
                .forEach(constraint -> document.omissions().add("constraints"));
        document.omissions().report();
        return scene;
    }

    private void addMeshes(FbxObject model, Hierarchy hierarchy) throws IOException {
        List<FbxObject> geometries = model.parts("Geometry");
        for (FbxObject geometry : geometries.isEmpty() && document.isLegacy() ? List.of(model) : geometries) {
            String unread = UNREAD_GEOMETRY.get(geometry.subtype());
            if (unread != null) {
                document.omissions().add(unread);
            } else if (geometry.subtype().equals("Line")
                    || geometry.element().child("Vertices").exists()) {
                FbxMesh mesh = meshes.get(geometry);
                if (mesh == null) {
                    mesh = new FbxMesh(document, geometry);
                    meshes.put(geometry, mesh);
                }
                addMesh(model, mesh, hierarchy);
            }
        }
    }

    private void addMesh(FbxObject model, FbxMesh mesh, Hierarchy hierarchy) {
        Matrix4d modelFromMesh = ModelTransform.geometric(model).translate(mesh.origin());
        List<Node> carriers =
                tree.carriers(hierarchy.holder(model), mesh.pieces().size(), modelFromMesh);
        List<FbxObject> ownMaterials = model.parts("Material");
        float[] weights = mesh.shapes().restWeights();
        for (int i = 0; i < carriers.size(); i++) {
            CornerMesh.Piece piece = mesh.pieces().get(i);
            Material material =
                    materials.get(mesh.material(piece, ownMaterials), mesh.faceTextures(piece, model), mesh.uvSets());
            carriers.get(i)
                    .setMesh(piece.meshFor(material))
                    .setMaterial(material)
                    .setMorphWeights(weights);
            mesh.skin().bind(carriers.get(i), modelFromMesh, hierarchy);
            anyMesh = true;
        }
        tracks.forEach((take, list) -> {
            SampledMotion motion = mesh.shapes().motion(take);
            if (motion != null) {
                carriers.forEach(carrier -> list.addAll(motion.tracks(carrier)));
            }
        });
    }

    /** An empty picture would tell the user nothing. */
    private void showSomething(Scene scene) {
        if (!anyMesh) {
            source.warn("the file holds no mesh");
        } else if (Placement.meshes(scene.root()).isEmpty()) {
            source.warn("every mesh of the file is hidden; they are shown all the same");
            scene.root().descendants().forEach(node -> node.set(Node.Flag.HIDDEN, false));
        }
    }

    private void orient(Scene scene) {
        Properties settings = document.settings();
        int axis = Math.floorMod((int) settings.number("UpAxis", 1), 3);
        scene.setUp(new Vector3f().setComponent(axis, settings.number("UpAxisSign", 1) < 0 ? -1 : 1));
        double meters = settings.number("UnitScaleFactor", 1) / 100;
        if (meters > 0) {
            scene.setMetersPerUnit(meters);
        }
    }
}

package org.vitrine.formats.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.formats.common.scene.Viewpoints;

/** Converts cameras, which look along their model's +X, and lights, which shine along its -Y. */
final class CamerasAndLights {
    private static final int FIXED_RATIO = 1;
    private static final int FIXED_RESOLUTION = 2;
    private static final int FIT_WIDTH = 2;
    private static final int FIT_FILL = 3;
    private static final int FIT_OVERSCAN = 4;
    private static final double MILLIMETERS_PER_INCH = 25.4;
    /** What Autodesk's programs show across an orthographic picture at a zoom of 1. */
    private static final double ORTHOGRAPHIC_WIDTH = 30;

    private final Document document;
    private final Hierarchy hierarchy;
    private final List<FbxObject> cameras = new ArrayList<>();
    private final List<FbxObject> lights = new ArrayList<>();

    CamerasAndLights(Document document, Hierarchy hierarchy) {
        this.document = document;
        this.hierarchy = hierarchy;
    }

    /** Remembers a model if it is a camera or a light. */
    void note(FbxObject model) {
        String kind = Hierarchy.attribute(model).subtype();
        if (kind.equals("Camera") || kind.equals("Light")) {
            (kind.equals("Camera") ? cameras : lights).add(model);
            hierarchy.pinned(model);
        }
    }

    /** Adds them to a scene whose nodes are in place. */
    void addTo(Scene scene) {
        for (FbxObject model : cameras) {
            try {
                scene.add(
                        new SceneCamera(Messages.printable(model.name()), camera(model, scene), hierarchy.node(model)));
            } catch (IllegalArgumentException e) {
                document.source().warn("the camera " + model + " is left out: " + e.getMessage());
            }
        }
        List<SceneLight> shining = new ArrayList<>();
        for (FbxObject model : lights) {
            Node node = hierarchy.node(model);
            if (Hierarchy.attribute(model).properties().flag("CastLightOnObject", true) && !node.is(Node.Flag.HIDDEN)) {
                shining.add(new SceneLight(Messages.printable(model.name()), light(model), node));
            }
        }
        Viewpoints.addLights(scene, shining);
    }

    private Camera camera(FbxObject model, Scene scene) {
        Vector3f target = target(model);
        Vector3f up = new Vector3f(0, 1, 0);
        if (target != null) {
            Vector3f level = fromWorld(model).transformDirection(scene.up(), new Vector3f());
            up = Math.abs(level.angleCos(target)) < 0.9999f ? level : up;
        }
        return new Camera()
                .lookAt(new Vector3f(), target == null ? new Vector3f(1, 0, 0) : target, up)
                .setLens(lens(model));
    }

    /** Returns where the model that this one aims at rests, in this one's coordinates. */
    private @Nullable Vector3f target(FbxObject model) {
        for (FbxObject.Input input : model.inputs()) {
            if (input.property().equals("LookAtProperty") && input.object().is("Model")) {
                Vector3f world = hierarchy
                        .node(input.object())
                        .worldMatrix(new Matrix4f())
                        .getTranslation(new Vector3f());
                Vector3f local = fromWorld(model).transformPosition(world);
                return local.normalize(new Vector3f()).isFinite() && local.length() < 1e18 ? local : null;
            }
        }
        return null;
    }

    private Matrix4f fromWorld(FbxObject model) {
        return hierarchy.node(model).worldMatrix(new Matrix4f()).invert();
    }

    private Lens lens(FbxObject model) {
        Properties camera = Hierarchy.attribute(model).properties();
        double near = camera.number("NearPlane", 10);
        double far = camera.number("FarPlane", 4000);
        double filmHeight = camera.number("FilmHeight", 0.612);
        double aspect = camera.number("FilmWidth", 0.816) / filmHeight;
        if (camera.number("CameraProjectionType", 0) == 1) {
            // Blender gives the width itself, in the units of the camera's own model.
            double unit = document.creator().contains("Blender")
                    ? hierarchy.node(model).worldMatrix(new Matrix4f()).getScale(new Vector3f()).x
                    : ORTHOGRAPHIC_WIDTH;
            double picture = camera.number("AspectWidth", 1) / camera.number("AspectHeight", 1);
            return Viewpoints.orthographic(unit * camera.number("OrthoZoom", 1) / Math.max(1, picture), near, far);
        }
        double degrees = switch ((int) camera.number("ApertureMode", 2)) {
            case 0 -> camera.number("FieldOfViewY", 40);
            case 1 -> Viewpoints.verticalDegrees(camera.number("FieldOfView", 40), aspect);
            case 2 -> camera.number("FieldOfView", 25.115);
            default ->
                Math.toDegrees(2 * Math.atan2(filmHeight * MILLIMETERS_PER_INCH / 2, camera.number("FocalLength", 35)));
        };
        return Viewpoints.perspective(fitted(degrees, camera, aspect), near, far);
    }

    /** Turns the vertical angle of the film into that of the picture, where that has a shape of its own. */
    private static double fitted(double degrees, Properties camera, double filmAspect) {
        int mode = (int) camera.number("AspectRatioMode", 0);
        double ratio = filmAspect * camera.number("AspectHeight", 0) / camera.number("AspectWidth", 0);
        if ((mode != FIXED_RATIO && mode != FIXED_RESOLUTION) || !Double.isFinite(ratio) || ratio <= 0) {
            return degrees;
        }
        double scale = switch ((int) camera.number("GateFit", 0)) {
            case FIT_WIDTH -> ratio;
            case FIT_FILL -> Math.min(1, ratio);
            case FIT_OVERSCAN -> Math.max(1, ratio);
            default -> 1;
        };
        return Viewpoints.verticalDegrees(degrees, 1 / scale);
    }

    private Light light(FbxObject model) {
        Properties stated = Hierarchy.attribute(model).properties();
        Vector3f target = target(model);
        Vector3f axis = target == null ? new Vector3f(0, -1, 0) : target;
        int type = (int) stated.number("LightType", 0);
        if (type > 2) {
            document.source().warn("area and volume lights shine as points");
        }
        Light light = switch (type) {
            case 1 -> Light.directional(axis.negate());
            case 2 ->
                Viewpoints.spot(
                        axis,
                        stated.number("InnerAngle", stated.number("HotSpot", 0)),
                        stated.number("OuterAngle", stated.number("Cone angle", 45)));
            default -> Light.point(new Vector3f());
        };
        return light.withColor(Materials.color(stated.vector("Color", 1)))
                .withIntensity((float) stated.number("Intensity", 100) / 100);
    }
}

package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.formats.common.scene.Viewpoints;

/** Converts cameras and lights, which both point along their node's -Z. */
final class CamerasAndLights {
    private static final Vector3fc FORWARD = new Vector3f(0, 0, -1);

    private final Document document;
    private final List<SceneCamera> cameras = new ArrayList<>();
    private final List<SceneLight> lights = new ArrayList<>();

    CamerasAndLights(Document document) {
        this.document = document;
    }

    void addCamera(Element camera, Node node) throws IOException {
        Element optics = camera.child("optics").child("technique_common");
        Element lens = optics.child("perspective").or(optics.child("orthographic"));
        if (lens.exists()) {
            Camera view = new Camera().lookAt(new Vector3f(), FORWARD, new Vector3f(0, 1, 0));
            cameras.add(new SceneCamera(Messages.printable(camera.label()), view.setLens(lens(lens)), node));
        }
    }

    private static Lens lens(Element lens) throws IOException {
        double near = lens.child("znear").value(0);
        double far = lens.child("zfar").value(0);
        double stated = lens.child("aspect_ratio").value(1);
        double aspect = stated > 0 ? stated : 1;
        if (lens.is("orthographic")) {
            double halfHeight = lens.child("ymag").value(lens.child("xmag").value(1) / aspect);
            return Viewpoints.orthographic(2 * halfHeight, near, far);
        }
        double fromWidth = Viewpoints.verticalDegrees(lens.child("xfov").value(45), aspect);
        return Viewpoints.perspective(lens.child("yfov").value(fromWidth), near, far);
    }

    void addLight(Element light, Node node) throws IOException {
        for (Element kind : light.child("technique_common").children()) {
            double[] rgb = Arrays.copyOf(kind.child("color").doubles(), 3);
            double brightest = Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
            if (brightest > 0 && kind.is("ambient")) {
                document.omissions().add("ambient lights");
            } else if (brightest > 0) {
                Light shining = light(light, kind)
                        .withColor(Materials.color(
                                new double[] {rgb[0] / brightest, rgb[1] / brightest, rgb[2] / brightest}, true))
                        .withIntensity((float) brightest);
                lights.add(new SceneLight(Messages.printable(light.label()), shining, node));
            }
        }
    }

    private static Light light(Element light, Element kind) throws IOException {
        double cone = kind.child("falloff_angle").value(180);
        return switch (kind.name()) {
            case "directional" -> Light.directional(FORWARD.negate(new Vector3f()));
            case "spot" -> Viewpoints.spot(FORWARD, light.extra("hotspot_beam").value(0.8 * cone), cone);
            default -> Light.point(new Vector3f());
        };
    }

    /** Adds them to a scene whose nodes are in place. */
    void addTo(Scene scene) {
        cameras.forEach(scene::add);
        Viewpoints.addLights(scene, lights);
    }
}

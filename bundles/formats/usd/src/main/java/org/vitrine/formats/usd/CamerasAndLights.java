package org.vitrine.formats.usd;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.vitrine.api.Color;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.Viewpoints;

/** Gathers the cameras and lights of a stage. Both look down their prim's -Z axis. */
final class CamerasAndLights {
    static final Set<String> LIGHTS = Set.of("DistantLight", "SphereLight", "DiskLight", "RectLight", "CylinderLight");
    private final List<SceneCamera> cameras = new ArrayList<>();
    private final List<SceneLight> lights = new ArrayList<>();

    void addCamera(Prim prim, Node node) {
        double[] clip = prim.get("clippingRange").numbers().length == 2
                ? prim.get("clippingRange").numbers()
                : new double[] {1, 1e6};
        double aperture = prim.get("verticalAperture").number(15.2908);
        // Apertures are in tenths of the scene's unit.
        Lens lens = prim.get("projection").text("").equals("orthographic")
                ? Viewpoints.orthographic(aperture / 10, clip[0], clip[1])
                : Viewpoints.perspective(
                        Math.toDegrees(2
                                * Math.atan2(
                                        aperture / 2, prim.get("focalLength").number(50))),
                        clip[0],
                        clip[1]);
        cameras.add(new SceneCamera(
                node.name(),
                new Camera()
                        .lookAt(new Vector3f(), new Vector3f(0, 0, -1), new Vector3f(0, 1, 0))
                        .setLens(lens),
                node));
    }

    /** A light with an area becomes a point or a spot at its middle. */
    void addLight(Prim prim, Node node, Omissions omissions) {
        if (input(prim, "enableColorTemperature").number(0) > 0) {
            omissions.add("colour temperatures of lights");
        }
        double cone = input(prim, "shaping:cone:angle").number(prim.type().matches("DiskLight|RectLight") ? 90 : 180);
        Light light = prim.type().equals("DistantLight")
                ? Light.directional(new Vector3f(0, 0, 1))
                : cone <= 90 ? Viewpoints.spot(new Vector3f(0, 0, -1), cone, 2 * cone) : Light.point(new Vector3f());
        Vector3f color = new Vector3f(Property.vector(input(prim, "color").numbers(), 0, 1));
        float intensity = (float) (input(prim, "intensity").number(1)
                * Math.pow(2, input(prim, "exposure").number(0)));
        if (intensity > 0 && Float.isFinite(intensity)) {
            lights.add(new SceneLight(
                    node.name(),
                    light.withColor(Color.fromLinear(color.x, color.y, color.z, 1))
                            .withIntensity(intensity),
                    node));
        }
    }

    /** Older files have no prefix. */
    private static Property input(Prim prim, String name) {
        return prim.get(prim.get("inputs:" + name).hasValue() ? "inputs:" + name : name);
    }

    void addTo(Scene scene) {
        cameras.forEach(scene::add);
        Viewpoints.addLights(scene, lights);
    }
}

package org.vitrine.formats.gltf;

import org.joml.Vector3f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.material.Light;

/** Converts cameras and punctual lights. Both look down their node's -Z axis. */
final class Viewpoints {
    /** How many times the near distance stands in for a far plane at infinity. */
    private static final float ENDLESS = 1e6f;

    private Viewpoints() {}

    static Camera camera(Json json) {
        boolean orthographic = json.string("type", "").equals("orthographic");
        Json projection = json.object(orthographic ? "orthographic" : "perspective");
        float near = projection.number("znear", 0.1f);
        float far = projection.number("zfar", 0);
        Lens lens = Lens.DEFAULT
                .withOrthographic(orthographic)
                .withClipPlanes(near, far > near ? far : Math.max(near, 0.01f) * ENDLESS);
        float height = 2 * Math.abs(projection.number("ymag", 1));
        float width = 2 * Math.abs(projection.number("xmag", 1));
        lens = orthographic
                ? lens.withViewSize(Math.min(width, height), height)
                : lens.withFieldOfViewDegrees(Math.min(179, (float) Math.toDegrees(projection.number("yfov", 0.8f))));
        return new Camera()
                .lookAt(new Vector3f(), new Vector3f(0, 0, -1), new Vector3f(0, 1, 0))
                .setLens(lens);
    }

    static Light light(Json json) {
        String type = json.string("type", "");
        float outer = json.object("spot").number("outerConeAngle", (float) Math.PI / 4);
        float inner = Math.min(outer, json.object("spot").number("innerConeAngle", 0));
        Light light = switch (type) {
            case "directional" -> Light.DEFAULT;
            case "point" -> Light.point(new Vector3f());
            case "spot" -> Light.spot(new Vector3f(), new Vector3f(0, 0, -1), inner, outer);
            default -> throw new Fault("the type of light '" + type + "' is not known");
        };
        return light.withColor(Materials.color(json, "color"))
                .withIntensity(json.number("intensity", 1))
                .withRange(json.number("range", 0));
    }
}

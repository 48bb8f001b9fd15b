package org.vitrine.formats.gltf;

import java.util.Locale;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;

/** Describes cameras and lights, within the ranges that glTF allows. */
final class ViewpointExport {
    private ViewpointExport() {}

    static JsonObject describe(SceneCamera named) {
        Lens lens = named.camera().lens();
        String type = lens.isOrthographic() ? "orthographic" : "perspective";
        JsonObject json = new JsonObject().named(named.name()).put("type", type);
        float near = lens.near() > 0
                ? lens.near()
                : lens.isOrthographic() ? 0 : Math.abs(lens.far()) / 1e4f + Float.MIN_NORMAL;
        JsonObject projection =
                json.object(type).put("znear", near).put("zfar", Math.max(lens.far(), Math.nextUp(near)));
        Vector2f half = lens.halfExtent(1, 1);
        if (lens.isOrthographic()) {
            projection.put("xmag", half.x).put("ymag", half.y);
        } else {
            projection.put("yfov", 2 * Math.atan(Math.abs(half.y)));
        }
        return json;
    }

    static Matrix4f pose(Camera camera) {
        return new Matrix4f().lookAt(camera.eye(), camera.center(), camera.up()).invertAffine();
    }

    static JsonObject describe(SceneLight named) {
        Light light = named.light();
        JsonObject json = new JsonObject()
                .named(named.name())
                .put("type", light.kind().name().toLowerCase(Locale.ROOT))
                .put("color", MaterialExport.linear(light.color(), 3, 1))
                .put("intensity", Math.max(0, light.intensity()));
        if (light.range() > 0) {
            json.put("range", light.range());
        }
        if (light.kind() == Light.Kind.SPOT) {
            float outer = Math.max(1e-6f, Math.min(light.outerConeRadians(), Math.nextDown((float) (Math.PI / 2))));
            json.object("spot")
                    .put("innerConeAngle", Math.min(light.innerConeRadians(), Math.nextDown(outer)))
                    .put("outerConeAngle", outer);
        }
        return json;
    }

    static Matrix4f pose(Light light) {
        return new Matrix4f()
                .translation(light.position())
                .rotate(new Quaternionf().rotationTo(new Vector3f(0, 0, 1), light.direction()));
    }
}

package org.vitrine.viewer.draw;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.LightModel;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneLight;

/** An immutable set of lights, which it lays out for the uniforms of {@code vitrine/lights.glsl}. */
final class Lights {
    static final int MOST = 16;
    static final Lights DEFAULT = new Lights(Light.DEFAULT, List.of(), LightModel.DEFAULT);

    /** In eye coordinates. */
    final Light main;

    /** In world coordinates. */
    final List<Light> others;

    final LightModel model;

    Lights(Light main, List<Light> others, LightModel model) {
        if (others.size() >= MOST) {
            throw new IllegalStateException("a painter has room for " + MOST + " lights");
        }
        this.main = main;
        this.others = List.copyOf(others);
        this.model = model;
    }

    /** Returns the scene's lights, as many as there is room for. */
    static Lights of(Scene scene, Consumer<String> warnings) {
        if (scene.lights().size() >= MOST) {
            warnings.accept(
                    "the scene has " + scene.lights().size() + " lights, and only the first " + (MOST - 1) + " shine");
        }
        return scene.lights().isEmpty()
                ? DEFAULT
                : new Lights(
                        Light.DEFAULT,
                        scene.lights().stream()
                                .limit(MOST - 1)
                                .map(SceneLight::posed)
                                .toList(),
                        LightModel.DEFAULT);
    }

    /** Returns the value of one of the uniforms, or null if it is none of them. */
    @Nullable
    Object uniform(String name, Matrix4fc view) {
        return switch (name) {
            case "vt_lightCount" -> 1 + others.size();
            case "vt_sceneAmbient" -> model.ambient();
            case "vt_twoSided" -> model.twoSided();
            case "vt_lightPosition" ->
                pack(
                        view,
                        light -> light.kind() == Light.Kind.DIRECTIONAL
                                ? new Vector4f(light.direction(), 0)
                                : new Vector4f(light.position(), 1));
            case "vt_lightAxis" -> pack(view, light -> new Vector4f(light.direction(), 0));
            case "vt_lightCone" -> pack(view, Lights::cone);
            case "vt_lightPower" -> pack(view, light -> light.color().toLinear().mul(light.intensity()));
            case "vt_lightAmbient" -> pack(view, light -> vector(light.ambient()));
            case "vt_lightDiffuse" -> pack(view, light -> vector(light.color()));
            case "vt_lightSpecular" -> pack(view, light -> vector(light.specular()));
            case "vt_lightAttenuation" -> pack(view, light -> new Vector4f(light.attenuation(), 0));
            default -> null;
        };
    }

    private float[] pack(Matrix4fc view, Function<Light, Vector4f> field) {
        FloatBuffer packed = FloatBuffer.allocate(4 + 4 * others.size());
        for (int i = 0; i <= others.size(); i++) {
            Vector4f value = field.apply(i == 0 ? main : others.get(i - 1).transformed(view));
            packed.put(value.x).put(value.y).put(value.z).put(value.w);
        }
        return packed.array();
    }

    /** Cosines below -1 put every direction inside the cone. */
    private static Vector4f cone(Light light) {
        return light.kind() == Light.Kind.SPOT
                ? new Vector4f(
                        (float) Math.cos(light.innerConeRadians()),
                        (float) Math.cos(light.outerConeRadians()),
                        light.range(),
                        0)
                : new Vector4f(-2, -3, light.range(), 0);
    }

    private static Vector4f vector(Color color) {
        return new Vector4f(color.red(), color.green(), color.blue(), color.alpha());
    }
}

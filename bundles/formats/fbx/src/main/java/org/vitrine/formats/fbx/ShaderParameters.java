package org.vitrine.formats.fbx;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The values and textures of one material, under simplified names.
 *
 * <p>Each program's physical shader has much the same parameters, spelt in its own way: {@code Maya|baseColor}, {@code
 * 3dsMax|Parameters|base_color} with {@code base_color_map}, Stingray's {@code TEX_metallic_map}. Here they are
 * {@code basecolor} and {@code metallic}. The standard properties keep their names, such as {@code DiffuseColor}.
 */
final class ShaderParameters {
    private final Properties properties;
    private final Map<String, String> fullNames = new HashMap<>();
    private final Map<String, FbxObject> textures = new LinkedHashMap<>();

    ShaderParameters(@Nullable FbxObject material, Map<String, FbxObject> faceTextures) {
        properties = material == null ? new Properties(Element.ABSENT, null) : material.properties();
        properties.names().stream()
                .filter(name -> name.contains("|"))
                .forEach(name -> fullNames.putIfAbsent(simplified(name), name));
        textures.putAll(faceTextures);
        for (FbxObject.Input input : material == null ? List.<FbxObject.Input>of() : material.inputs()) {
            String name = input.property().isEmpty() ? "DiffuseColor" : input.property();
            if (name.contains("|")) {
                name = simplified(name).replaceAll("^tex|map$", "");
            }
            boolean on = number(1, name + "mapon", "use" + name + "map") != 0;
            if (on && Pictures.isTexture(input.object())) {
                textures.putIfAbsent(name, input.object());
            }
        }
    }

    private static String simplified(String name) {
        return name.substring(name.lastIndexOf('|') + 1).replace("_", "").toLowerCase(Locale.ROOT);
    }

    Properties standard() {
        return properties;
    }

    boolean has(String name) {
        return fullNames.containsKey(name);
    }

    /** Returns the first of a shader's parameters that is there and has not been switched off. */
    Vector3d vector(double fallback, String... names) {
        for (String name : names) {
            String full = fullNames.get(name);
            String enabled = fullNames.get("enable" + name);
            if (full != null && (enabled == null || properties.flag(enabled, true))) {
                return properties.vector(full, fallback);
            }
        }
        return new Vector3d(fallback);
    }

    float number(double fallback, String... names) {
        return (float) vector(fallback, names).x;
    }

    /** Returns the textures by the name of what they control. */
    Map<String, FbxObject> textures() {
        return textures;
    }
}

package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnsupportedSceneException;

/** Decides whether this reader can show a file, given its version and the extensions it uses. */
final class Extensions {
    /** Extensions that change only how a surface looks, so that the shape is right without them. */
    private static final Pattern LOOKS = Pattern.compile("[A-Z0-9]+_(texture|materials|lights|techniques)_.*");

    private static final Set<String> KNOWN = Set.of(
            "EXT_mesh_gpu_instancing",
            "EXT_meshopt_compression",
            "EXT_texture_webp",
            "KHR_lights_punctual",
            "KHR_materials_anisotropy",
            "KHR_materials_clearcoat",
            "KHR_materials_emissive_strength",
            "KHR_materials_ior",
            "KHR_materials_iridescence",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_sheen",
            "KHR_materials_specular",
            "KHR_materials_transmission",
            "KHR_materials_unlit",
            "KHR_materials_variants",
            "KHR_materials_volume",
            "KHR_mesh_quantization",
            SplatPrimitive.EXTENSION,
            "KHR_meshopt_compression",
            "KHR_node_visibility",
            "KHR_texture_basisu",
            "KHR_texture_transform",
            "KHR_xmp",
            "KHR_xmp_json_ld",
            DracoPrimitive.EXTENSION);

    private Extensions() {}

    static void check(Json root, SceneSource source) throws IOException {
        String version = root.object("asset").text("version");
        if (version.equals("1") || version.startsWith("1.")) {
            throw new UnsupportedSceneException(source.name(), "it is glTF 1.0, which needs the format assimp");
        } else if (!version.equals("2") && !version.startsWith("2.")) {
            throw new Fault(
                    version.isEmpty()
                            ? "it is JSON, but no glTF: 'asset.version' is missing"
                            : "glTF version " + version + " is not known");
        }
        for (String required : root.strings("extensionsRequired")) {
            if (!KNOWN.contains(required) && !LOOKS.matcher(required).matches()) {
                throw new Fault("it requires the extension " + required + ", which is not supported");
            } else if (!KNOWN.contains(required)) {
                source.warn("the extension " + required + " is not supported, and is ignored");
            }
        }
        for (String used : root.strings("extensionsUsed")) {
            if (!KNOWN.contains(used)) {
                source.warn("the extension " + used + " is not supported, and is ignored");
            }
        }
    }
}

package org.vitrine.api.material;

/** What a texture of a material controls. Channels are as in glTF. Colour slots take SRGB8_ALPHA8 images. */
public enum MapSlot {
    /** Also the diffuse texture of classic and specular-glossiness materials. */
    BASE_COLOR,
    /** Opacity in the red channel, multiplied into the base colour's alpha. */
    OPACITY,
    METALLIC_ROUGHNESS,
    NORMAL,
    OCCLUSION,
    EMISSIVE,
    SPECULAR,
    SPECULAR_COLOR,
    SPECULAR_GLOSSINESS,
    CLEARCOAT,
    CLEARCOAT_ROUGHNESS,
    CLEARCOAT_NORMAL,
    SHEEN_COLOR,
    SHEEN_ROUGHNESS,
    TRANSMISSION,
    THICKNESS,
    IRIDESCENCE,
    IRIDESCENCE_THICKNESS,
    ANISOTROPY;

    /** Returns the shader parameter, such as {@code baseColorMap}. */
    public String parameterName() {
        return Material.camelCase(this) + "Map";
    }
}

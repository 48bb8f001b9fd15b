// One input of the material, unlit. Numbers are shown as they are stored, not as light.
#include <vitrine/surface.glsl>

// The place of the choice in the channel option.
uniform int channel;
uniform float metallic;
uniform float roughness;
uniform vec3 emissive;
VT_MAP(metallicRoughnessMap)
VT_MAP(normalMap)
VT_MAP(occlusionMap)
VT_MAP(emissiveMap)

void main() {
    vec4 color = baseColor * vt_baseTexture() * vt_color;
#ifdef HAS_normalMap
    vec3 bump = VT_READ(normalMap).rgb;
#else
    vec3 bump = vec3(0.5, 0.5, 1.0);
#endif
    // A map that the material lacks reads as white.
    vec3 channels[8] = vec3[](
        vt_toSrgb(color.rgb),
        vec3(color.a),
        vec3(metallic * VT_READ(metallicRoughnessMap).b),
        vec3(roughness * VT_READ(metallicRoughnessMap).g),
        bump,
        VT_READ(occlusionMap).rrr,
        vt_toSrgb(emissive * VT_READ(emissiveMap).rgb),
        vt_toSrgb(vt_color.rgb));
    vt_output(channels[channel], 1.0);
}

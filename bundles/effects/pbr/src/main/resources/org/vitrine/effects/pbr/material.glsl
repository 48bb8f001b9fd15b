// Reads the factors and maps of the base material at one fragment.
#include "frame.glsl"

uniform float metallic;
uniform float roughness;
uniform float glossiness;
uniform float ior;
uniform float specular;
uniform vec3 specularColor;
uniform vec3 emissive;
uniform float emissiveStrength;
uniform float normalScale;
uniform bool vt_flippedNormalMap;
uniform float occlusionStrength;
VT_MAP(metallicRoughnessMap)
VT_MAP(specularGlossinessMap)
VT_MAP(specularMap)
VT_MAP(specularColorMap)
VT_MAP(emissiveMap)
VT_MAP(normalMap)
VT_MAP(occlusionMap)

struct Material {
    vec3 color;
    float metallic;
    float roughness;
    // The reflectance of the part that is no metal, head-on and at a grazing angle.
    vec3 gloss;
    float glossEdge;
    vec3 normal;
    vec3 plainNormal;
    vec3 view;
    float viewCosine;
    float occlusion;
    vec3 emission;
};

// Widens highlights where the surface curves within a pixel, or they would sparkle.
float steadied(float value, vec3 plainNormal) {
#ifdef IN_normal
    vec3 change = max(abs(dFdx(plainNormal)), abs(dFdy(plainNormal)));
    return min(max(value, 0.05) + max(change.x, max(change.y, change.z)), 1.0);
#else
    return clamp(value, 0.05, 1.0);
#endif
}

Material readMaterial(vec3 color) {
    Material m;
    m.color = color;
    m.plainNormal = vt_surfaceNormal();
    m.normal = m.plainNormal;
#ifdef HAS_normalMap
    m.normal = bumped(m.plainNormal, VT_UV(normalMap), vt_flippedNormalMap, VT_READ(normalMap).xyz, normalScale);
#endif
    m.view = vt_towardsEye();
    m.viewCosine = clamp(dot(m.normal, m.view), 1e-4, 1.0);

#ifdef HAS_specularGlossiness
    vec4 shine = vec4(specularColor, glossiness);
#ifdef HAS_specularGlossinessMap
    shine *= VT_READ(specularGlossinessMap);
#endif
    m.metallic = 0.0;
    m.roughness = 1.0 - shine.a;
    m.gloss = shine.rgb;
    m.glossEdge = 1.0;
#else
    m.metallic = metallic;
    m.roughness = roughness;
#ifdef HAS_metallicRoughnessMap
    vec4 channels = VT_READ(metallicRoughnessMap);
    m.metallic *= channels.b;
    m.roughness *= channels.g;
#endif
    vec3 tint = specularColor;
    m.glossEdge = specular;
#ifdef HAS_specularColorMap
    tint *= VT_READ(specularColorMap).rgb;
#endif
#ifdef HAS_specularMap
    m.glossEdge *= VT_READ(specularMap).a;
#endif
    float headOn = (ior - 1.0) / (ior + 1.0);
    m.gloss = min(headOn * headOn * tint, 1.0) * m.glossEdge;
#endif
    m.roughness = steadied(m.roughness, m.plainNormal);

    m.occlusion = 1.0;
#ifdef HAS_occlusionMap
    m.occlusion = mix(1.0, VT_READ(occlusionMap).r, occlusionStrength);
#endif
    m.emission = emissive * emissiveStrength;
#ifdef HAS_emissiveMap
    m.emission *= VT_READ(emissiveMap).rgb;
#endif
    return m;
}

// What lies over the base material, or runs through it: clearcoat, sheen and the grain of anisotropy.
uniform float clearcoat;
uniform float clearcoatRoughness;
uniform float clearcoatNormalScale;
uniform vec3 sheenColor;
uniform float sheenRoughness;
uniform float anisotropy;
uniform float anisotropyRotation;
uniform bool vt_flippedClearcoatNormalMap;
uniform bool vt_flippedAnisotropyMap;
VT_MAP(clearcoatMap)
VT_MAP(clearcoatRoughnessMap)
VT_MAP(clearcoatNormalMap)
VT_MAP(sheenColorMap)
VT_MAP(sheenRoughnessMap)
VT_MAP(anisotropyMap)

struct Coats {
    float lacquer;
    float lacquerRoughness;
    vec3 lacquerNormal;
    vec3 sheen;
    float sheenRoughness;
    float stretch;
    // Along the grain, across it, and the normal.
    mat3 grain;
};

Coats readCoats(Material m) {
    Coats c = Coats(clearcoat, clearcoatRoughness, m.plainNormal, sheenColor, sheenRoughness, anisotropy, mat3(1.0));
#ifdef HAS_clearcoatMap
    c.lacquer *= VT_READ(clearcoatMap).r;
#endif
#ifdef HAS_clearcoatRoughnessMap
    c.lacquerRoughness *= VT_READ(clearcoatRoughnessMap).g;
#endif
#ifdef HAS_clearcoatNormalMap
    c.lacquerNormal = bumped(m.plainNormal, VT_UV(clearcoatNormalMap), vt_flippedClearcoatNormalMap,
        VT_READ(clearcoatNormalMap).xyz, clearcoatNormalScale);
#endif
    c.lacquerRoughness = steadied(c.lacquerRoughness, m.plainNormal);
#ifdef HAS_sheenColorMap
    c.sheen *= VT_READ(sheenColorMap).rgb;
#endif
#ifdef HAS_sheenRoughnessMap
    c.sheenRoughness *= VT_READ(sheenRoughnessMap).a;
#endif
    c.sheenRoughness = clamp(c.sheenRoughness, 0.07, 1.0);
#ifdef HAS_anisotropy
    vec2 along = vec2(cos(anisotropyRotation), sin(anisotropyRotation));
#ifdef HAS_anisotropyMap
    vec3 texel = VT_READ(anisotropyMap).rgb;
    along = mat2(along.x, along.y, -along.y, along.x) * normalize(texel.rg * 2.0 - 1.0);
    c.stretch *= texel.b;
#endif
    vec3 tangent = tangentFrame(m.plainNormal, vt_texCoord0, vt_flippedAnisotropyMap) * vec3(along, 0.0);
    vec3 across = cross(m.normal, dot(tangent, tangent) > 0.0 ? tangent : m.normal.yzx);
    across /= max(length(across), 1e-6);
    c.grain = mat3(cross(across, m.normal), across, m.normal);
#endif
    return c;
}

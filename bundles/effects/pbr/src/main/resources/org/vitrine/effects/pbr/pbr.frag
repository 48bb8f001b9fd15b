// Stacks the layers of a glTF material. Each extension is compiled only for the materials that use it.
#include <vitrine/surface.glsl>
#include "tone.glsl"

#if defined(HAS_unlit) || defined(VT_SHAPELESS)
void main() {
    vec4 color = vt_baseColor();
    outputPlain(color.rgb, color.a);
}
#else
#include <vitrine/shadows.glsl>
#include "brdf.glsl"
#include "surroundings.glsl"
#include "material.glsl"
#include "coats.glsl"
#include "lighting.glsl"
#ifdef HAS_iridescence
#include "iridescence.glsl"
#endif
#ifdef HAS_transmission
#include "transmission.glsl"
#endif

void main() {
    vec4 color = vt_baseColor();
    Material m = readMaterial(color.rgb);
    Coats c = readCoats(m);
    keyShare = vt_unshadowed(0, vt_position, vt_surfaceNormal());
    vec3 metal = m.color;
#ifdef HAS_iridescence
    m.gloss = underFilm(m.gloss, m.viewCosine);
    metal = underFilm(metal, m.viewCosine);
#endif
    Reflected r = fromSurroundings(m, c, metal);
#ifdef HAS_vt_lit
    addLamps(m, c, metal, r);
#endif
    vec3 body = m.color * r.diffuse;
#ifdef HAS_transmission
    body = mix(body, transmitted(m) * r.passing, readTransmission());
#endif
    vec3 light = body * (1.0 - m.metallic) + r.specular + m.emission;
#ifdef HAS_sheenColor
    light = light * (1.0 - max(c.sheen.r, max(c.sheen.g, c.sheen.b)) * response(m.viewCosine, c.sheenRoughness).z) + c.sheen * r.sheen;
#endif
#ifdef HAS_clearcoat
    light = light * (1.0 - c.lacquer * mix(0.04, 1.0, grazing(dot(c.lacquerNormal, m.view)))) + c.lacquer * r.lacquer;
#endif
    outputToned(light, color.a);
}
#endif

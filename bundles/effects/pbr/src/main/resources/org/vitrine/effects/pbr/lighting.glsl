// Gathers the light of the surroundings and of the scene's lamps, one sum for each layer of the material.
struct Reflected {
    vec3 diffuse;
    vec3 specular;
    vec3 sheen;
    vec3 lacquer;
    // The share of light that the specular layer lets pass.
    float passing;
};

// Adds the light that bounces between facets more than once (Fdez-Aguera, 2019), which rough metal would lack.
vec3 bounced(vec3 once, vec3 headOn, vec2 terms) {
    float lost = 1.0 - terms.x - terms.y;
    vec3 average = headOn + (1.0 - headOn) / 21.0;
    return once * lost * average / (1.0 - lost * average);
}

// Rough surfaces reflect from nearer their normal than a mirror does.
vec3 reflection(vec3 view, vec3 normal, float rough) {
    float alpha = rough * rough;
    return radiance(normalize(mix(reflect(-view, normal), normal, alpha * alpha)), rough);
}

Reflected fromSurroundings(Material m, Coats c, vec3 metal) {
    vec2 terms = response(m.viewCosine, m.roughness).xy;
    vec3 glossOnce = m.gloss * terms.x + m.glossEdge * terms.y;
    vec3 metalOnce = metal * terms.x + terms.y;
    vec3 glossAgain = bounced(glossOnce, m.gloss, terms);
    vec3 taken = glossOnce + glossAgain;
    vec3 normal = m.normal;
#ifdef HAS_anisotropy
    // Bending the normal towards the eye along the grain stretches the reflection (McAuley, 2015).
    float straight = pow(max(1.0 - c.stretch * (1.0 - m.roughness), 0.0), 4.0);
    normal = normalize(mix(normalize(cross(cross(c.grain[1], m.view), c.grain[1])), normal, straight));
#endif
    vec3 ambient = irradiance(m.normal);
    Reflected r = Reflected(vec3(0.0), vec3(0.0), vec3(0.0), vec3(0.0), 1.0 - max(taken.r, max(taken.g, taken.b)));
    r.diffuse = ambient * r.passing * m.occlusion;
    r.specular = reflection(m.view, normal, m.roughness) * mix(glossOnce, metalOnce, m.metallic)
        + ambient * mix(glossAgain, bounced(metalOnce, metal, terms), m.metallic);
#ifdef HAS_occlusionMap
    // Lagarde and de Rousiers, "Moving Frostbite to physically based rendering", 2014.
    r.specular *= clamp(pow(max(m.viewCosine + m.occlusion, 0.0), exp2(-16.0 * m.roughness - 1.0)) - 1.0 + m.occlusion, 0.0, 1.0);
#endif
#ifdef HAS_sheenColor
    r.sheen = ambient * response(m.viewCosine, c.sheenRoughness).z * m.occlusion;
#endif
#ifdef HAS_clearcoat
    vec2 coat = response(clamp(dot(c.lacquerNormal, m.view), 0.0, 1.0), c.lacquerRoughness).xy;
    r.lacquer = reflection(m.view, c.lacquerNormal, c.lacquerRoughness) * (0.04 * coat.x + coat.y) * m.occlusion;
#endif
    return r;
}

#ifdef HAS_vt_lit
#include <vitrine/lights.glsl>

float lobe(vec3 normal, vec3 light, vec3 view, float rough) {
    float alpha = rough * rough;
    float facing = max(dot(normal, light), 0.0);
    return facing * ggx(max(dot(normal, normalize(light + view)), 0.0), alpha) * visibility(facing, max(dot(normal, view), 1e-4), alpha);
}

// Light 0 is the classic effects' head light; here the surroundings take its place.
void addLamps(Material m, Coats c, vec3 metal, inout Reflected r) {
    for (int i = 1; i < vt_lightCount; i++) {
        vec3 light = vt_towardsLight(i, vt_position);
        float away = length(light);
        light /= away;
        float range = vt_lightCone[i].z * vt_lightPosition[i].w;
        float window = range > 0.0 ? clamp(1.0 - pow(away / range, 4.0), 0.0, 1.0) : 1.0;
        vec3 power = vt_lightPower[i].rgb * vt_spot(i, light) * window / (away * away) * vt_unshadowed(i, vt_position, vt_surfaceNormal());
        vec3 facet = normalize(light + m.view);
        float facing = max(dot(m.normal, light), 0.0);
        float edge = grazing(dot(m.view, facet));
        vec3 gloss = mix(m.gloss, vec3(m.glossEdge), edge);
        r.diffuse += power * facing * (1.0 - max(gloss.r, max(gloss.g, gloss.b))) / PI;
#ifdef HAS_anisotropy
        float alpha = m.roughness * m.roughness;
        float peak = facing * stretchedLobe(light * c.grain, m.view * c.grain, vec2(mix(alpha, 1.0, c.stretch * c.stretch), alpha));
#else
        float peak = lobe(m.normal, light, m.view, m.roughness);
#endif
        r.specular += power * peak * mix(gloss, mix(metal, vec3(1.0), edge), m.metallic);
#ifdef HAS_sheenColor
        r.sheen += power * facing * sheenLobe(dot(m.normal, facet), facing, m.viewCosine, c.sheenRoughness * c.sheenRoughness);
#endif
#ifdef HAS_clearcoat
        r.lacquer += power * lobe(c.lacquerNormal, light, m.view, c.lacquerRoughness) * mix(0.04, 1.0, edge);
#endif
    }
}
#endif

// Light through the surface: refracted across the volume, absorbed on the way, and blurred by roughness.
uniform float transmission;
uniform float thickness;
uniform float attenuationDistance;
uniform vec3 attenuationColor;
VT_MAP(transmissionMap)
VT_MAP(thicknessMap)
#ifdef HAS_behindGlass
uniform sampler2D behindGlass;
#endif

float readTransmission() {
#ifdef HAS_transmissionMap
    return transmission * VT_READ(transmissionMap).r;
#else
    return transmission;
#endif
}

// Returns the light that comes through. Alpha means coverage, so where the background is clear the surroundings show.
vec3 transmitted(Material m) {
    vec3 path = vec3(0.0);
#ifdef HAS_thickness
    path = refract(-m.view, m.normal, 1.0 / max(ior, 1.0)) * thickness * pow(abs(determinant(mat3(vt_model))), 1.0 / 3.0);
#ifdef HAS_thicknessMap
    path *= VT_READ(thicknessMap).g;
#endif
#endif
    vec3 passing = m.color;
#ifdef HAS_attenuationDistance
    passing *= pow(max(attenuationColor, 1e-6), vec3(length(path) / attenuationDistance));
#endif
#ifdef HAS_behindGlass
    vec4 leaving = vt_projection * vec4(vt_position + path, 1.0);
    float level = log2(float(textureSize(behindGlass, 0).x)) * max(m.roughness - 0.05, 0.0) * clamp(2.0 * ior - 2.0, 0.0, 1.0);
    vec2 place = leaving.xy / leaving.w * 0.5 + 0.5;
    // Four taps hide the blocks of the smaller levels.
    vec2 apart = 0.5 * (exp2(level) - 1.0) / vec2(textureSize(behindGlass, 0));
    vec4 behind = 0.25 * (textureLod(behindGlass, place + apart, level) + textureLod(behindGlass, place - apart, level)
        + textureLod(behindGlass, place + vec2(apart.x, -apart.y), level) + textureLod(behindGlass, place - vec2(apart.x, -apart.y), level));
#else
    vec4 behind = vec4(0.0);
#endif
    return passing * (behind.rgb + (1.0 - behind.a) * radiance(-m.view, m.roughness));
}

// From linear light to the screen.
uniform float exposure;

// Khronos PBR Neutral: base colours come through as they are, and only highlights are compressed.
vec3 neutral(vec3 light) {
    const float KNEE = 0.76;
    float darkest = min(light.r, min(light.g, light.b));
    light -= darkest < 0.08 ? darkest * (1.0 - darkest / 0.16) : 0.04;
    float peak = max(light.r, max(light.g, light.b));
    if (peak <= KNEE) {
        return light;
    }
    float fitted = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
    return mix(vec3(fitted), light * fitted / peak, 1.0 / (0.15 * (peak - fitted) + 1.0));
}

// Stephen Hill's fit of the ACES film curve, brightened so that middle grey stays where it was.
vec3 aces(vec3 light) {
    vec3 x = light / 0.6 * mat3(0.59719, 0.35458, 0.04823, 0.07600, 0.90834, 0.01566, 0.02840, 0.13383, 0.83777);
    x = (x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.4329510) + 0.238081);
    return x * mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
}

// Writes a colour that is shown as it is.
void outputPlain(vec3 light, float alpha) {
#ifdef HAS_linearOutput
    vt_fragColor = vec4(min(light, 60000.0) * alpha, alpha);
#else
    vt_output(vt_toSrgb(light), alpha);
#endif
}

void outputToned(vec3 light, float alpha) {
    light = max(light, 0.0);
#if defined(HAS_linearOutput)
    outputPlain(light, alpha);
#elif defined(HAS_toneNeutral)
    outputPlain(neutral(light * exposure), alpha);
#elif defined(HAS_toneAces)
    outputPlain(aces(light * exposure), alpha);
#else
    outputPlain(light * exposure, alpha);
#endif
}

// The sRGB transfer function, and the fragment's output.
out vec4 vt_fragColor;

vec3 vt_toLinear(vec3 encoded) {
    return mix(encoded / 12.92, pow((max(encoded, 0.0) + 0.055) / 1.055, vec3(2.4)), step(0.04045, encoded));
}

vec3 vt_toSrgb(vec3 light) {
    light = clamp(light, 0.0, 1.0);
    return mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

// Writes an sRGB colour with its opacity. Surfaces hold premultiplied alpha.
void vt_output(vec3 srgb, float alpha) {
    vt_fragColor = vec4(clamp(srgb, 0.0, 1.0) * alpha, alpha);
}

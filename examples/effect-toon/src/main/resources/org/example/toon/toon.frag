#include <vitrine/surface.glsl>

uniform int bands;

// Above and to the left of the eye.
const vec3 TOWARDS_LIGHT = normalize(vec3(-0.4, 0.6, 0.7));

void main() {
    vec4 color = vt_baseColor();
    vec3 normal = vt_surfaceNormal();
    float light = 0.5 + 0.5 * dot(normal, TOWARDS_LIGHT);
    float band = ceil(light * light * float(bands)) / float(bands);
    float rim = step(0.2, dot(normal, vt_towardsEye()));
    vt_output(vt_toSrgb(color.rgb * band * mix(0.05, 1.0, rim)), color.a);
}

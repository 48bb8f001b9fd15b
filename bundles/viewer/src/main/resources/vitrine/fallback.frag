// Keeps the model in sight while no effect plugin works.
#include <vitrine/surface.glsl>

void main() {
    vec4 color = vt_baseColor();
    vt_output(vt_toSrgb(color.rgb * (0.15 + 0.85 * abs(vt_surfaceNormal().z))), color.a);
}

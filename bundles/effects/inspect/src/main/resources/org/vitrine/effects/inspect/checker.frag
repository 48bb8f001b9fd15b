// Sixteen squares each way, reddening with u and greening with v. A mesh without coordinates is magenta.
#include <vitrine/surface.glsl>
#include "clay.glsl"

void main() {
#ifdef IN_texCoord0
    vec2 cell = floor(vt_texCoord0 * 16.0);
    vec3 color = vec3(0.15 + 0.8 * fract(cell / 16.0), 0.55) * (mod(cell.x + cell.y, 2.0) < 0.5 ? 1.0 : 0.25);
#else
    vec3 color = vec3(0.8, 0.0, 0.8);
#endif
    vt_output(vt_toSrgb(clay(color, vt_surfaceNormal())), 1.0);
}

#include <vitrine/surface.glsl>
#include "clay.glsl"

void main() {
    vt_output(vt_toSrgb(clay(vec3(0.62, 0.26, 0.15), vt_surfaceNormal())), vt_baseColor().a);
}

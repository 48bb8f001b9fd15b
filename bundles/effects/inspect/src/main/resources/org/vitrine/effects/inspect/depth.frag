// White at the front of the scene's box and black at its back, linear in between.
#include <vitrine/surface.glsl>

uniform vec2 depthRange;

void main() {
    vt_output(vec3(1.0 - (-vt_position.z - depthRange.x) / max(depthRange.y - depthRange.x, 1e-30)), vt_baseColor().a);
}

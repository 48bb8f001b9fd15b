// Darkness by height above the ground, in radii of the scene.
#include <vitrine/surface.glsl>

void main() {
    vt_fragColor = vec4(vt_baseColor().a * mix(0.3, 1.0, exp(4.0 * vt_position.z)));
}

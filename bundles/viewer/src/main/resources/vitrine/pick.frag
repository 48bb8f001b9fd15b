#include <vitrine/surface.glsl>

uniform vec3 vt_pickColor;

void main() {
    if (vt_baseColor().a == 0.0) {
        discard;
    }
    vt_output(vt_pickColor, 1.0);
}

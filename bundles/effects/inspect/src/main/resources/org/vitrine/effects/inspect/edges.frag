#include <vitrine/surface.glsl>

uniform vec3 edgeColor;

void main() {
#if defined(HAS_vt_points) || defined(HAS_vt_lines)
    discard;
#else
    vt_output(edgeColor, 0.8 * vt_baseColor().a);
#endif
}

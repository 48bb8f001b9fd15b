// Writes no colour. Cut-outs still leave their holes.
#include <vitrine/surface.glsl>

void main() {
#if defined(HAS_alphaMask) || defined(HAS_vt_points)
    vt_baseColor();
#endif
}

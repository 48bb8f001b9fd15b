#include <vitrine/surface.glsl>

void main() {
    vt_output(vt_toSrgb((baseColor * vt_baseTexture() * vt_color).rgb), 1.0);
}

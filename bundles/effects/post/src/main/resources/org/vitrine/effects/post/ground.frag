#include <vitrine/surface.glsl>

uniform sampler2D shadow;

void main() {
    vt_output(vec3(0.0), 0.85 * texture(shadow, vt_texCoord0).r);
}

#include <vitrine/surface.glsl>

uniform vec4 ink;

void main() {
    vt_output(ink.rgb, ink.a);
}

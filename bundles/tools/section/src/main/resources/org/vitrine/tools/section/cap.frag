// The part's colour, hatched as a draughtsman would. Neighbouring parts slant the other way.
#include <vitrine/surface.glsl>

uniform vec3 ink;
uniform float slant;

void main() {
    float across = abs(fract((gl_FragCoord.x * slant + gl_FragCoord.y * abs(slant)) / 9.0) - 0.5);
    vt_output(ink * mix(0.62, 0.86, smoothstep(0.04, 0.16, across)), 1.0);
}

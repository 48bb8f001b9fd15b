#include <vitrine/screen.glsl>

uniform sampler2D leftEye;
uniform sampler2D rightEye;
// 1 for each axis along which the eyes take turns.
uniform vec2 alternates;

void main() {
    ivec2 here = ivec2(gl_FragCoord.xy);
    bool left = (int(dot(floor(vt_pixel()), alternates)) & 1) == 0;
    vt_fragColor = left ? texelFetch(leftEye, here, 0) : texelFetch(rightEye, here, 0);
}

// A line round the shape in a mask, outside it.
#include <vitrine/screen.glsl>

uniform sampler2D mask;
uniform vec4 ink;

void main() {
    vec2 stride = 1.6 * vt_pixelScale / vt_viewport;
    float near = 0.0;
    for (int i = 0; i < 8; i++) {
        float angle = 0.7854 * float(i) + 0.3927;
        near += texture(mask, vt_uv + stride * vec2(cos(angle), sin(angle))).r;
    }
    vt_output(ink.rgb, min(0.45 * near, 1.0) * (1.0 - texture(mask, vt_uv).r));
}

// One direction of a blur with a tight core and a wide skirt, as the shadow of a large light has.
#include <vitrine/screen.glsl>

uniform sampler2D source;
uniform vec2 along;

void main() {
    vec2 sum = vec2(0.0);
    for (float offset = -30.0; offset <= 30.0; offset++) {
        float weight = exp(-offset * offset / 18.0) + 0.4 * exp(-offset * offset / 260.0);
        sum += weight * vec2(texture(source, vt_uv + along * offset / vt_viewport).r, 1.0);
    }
    vt_fragColor = vec4(sum.x / sum.y);
}

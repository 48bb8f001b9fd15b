// Averages the occlusion over a 4 by 4 block, but not across steps in depth.
#include "depths.glsl"

uniform sampler2D occlusion;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (depthAt(pixel) == 1.0) {
        discard;
    }
    vec3 here = pointAt(pixel);
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 16; i++) {
        ivec2 other = clamp(pixel + ivec2(i & 3, i >> 2) - 2, ivec2(0), ivec2(vt_viewport) - 1);
        float weight = step(abs(pointAt(other).z - here.z), 12.0 * pixelSizeAt(here));
        sum += weight * vec2(texelFetch(occlusion, other, 0).r, 1.0);
    }
    vt_fragColor = vec4(vec3(sum.x / sum.y), 1.0);
}

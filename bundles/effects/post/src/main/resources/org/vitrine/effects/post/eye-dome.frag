// Darkens each pixel by how far its neighbours stand in front of it (Boucheny, 2009).
#include "depths.glsl"

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (depthAt(pixel) == 1.0) {
        discard;
    }
    vec3 here = pointAt(pixel);
    float apart = 1.5 * vt_pixelScale;
    float behind = 0.0;
    for (int i = 0; i < 8; i++) {
        float angle = float(i) * 0.785398;
        float lead = pointAt(pixel + ivec2(round(apart * vec2(cos(angle), sin(angle))))).z - here.z;
        behind += clamp(lead / (apart * pixelSizeAt(here)), 0.0, 12.0);
    }
    vt_fragColor = vec4(vec3(exp(-0.045 * behind)), 1.0);
}

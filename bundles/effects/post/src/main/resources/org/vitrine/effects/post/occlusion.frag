// How much of the sky the neighbours hide, after McGuire, Mara and Luebke, "Scalable ambient obscurance", 2012.
#include "depths.glsl"

const int SAMPLES = 16;
// The viewer's tiles overlap by 128 pixels, and no sample may fall beyond that.
const float WIDEST = 100.0;

uniform float reach;

// Takes the neighbour on the same surface, which is the one nearer in depth.
vec3 slope(vec3 here, ivec2 pixel, ivec2 stride) {
    vec3 before = here - pointAt(pixel - stride);
    vec3 after = pointAt(pixel + stride) - here;
    return normalize(abs(before.z) < abs(after.z) ? before : after);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (depthAt(pixel) == 1.0) {
        vt_fragColor = vec4(1.0);
        return;
    }
    vec3 here = pointAt(pixel);
    vec3 normal = normalize(cross(slope(here, pixel, ivec2(1, 0)), slope(here, pixel, ivec2(0, 1))));
    float radius = min(reach / pixelSizeAt(here), WIDEST);
    // Each pixel of a 4 by 4 block turns the spiral differently; the blur averages one block.
    float turn = float((pixel.x & 3) * 4 + (pixel.y & 3)) * 2.39996;
    float hidden = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        float share = (float(i) + fract(turn)) / float(SAMPLES);
        float angle = turn + float(i) * 2.39996;
        vec3 towards = (pointAt(pixel + ivec2(round(vec2(cos(angle), sin(angle)) * (1.5 + share * radius)))) - here) / reach;
        float away = length(towards);
        hidden += max(dot(towards, normal) / away - 0.12, 0.0) * (1.0 - smoothstep(0.8, 2.0, away));
    }
    vt_fragColor = vec4(max(1.0 - 1.9 * hidden / float(SAMPLES), 0.2));
}

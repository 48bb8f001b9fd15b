// A flat surface changes depth evenly, so a bend in the depths marks a silhouette or a sharp edge.
#include "depths.glsl"

float bend(ivec2 pixel, ivec2 stride) {
    vec3 here = pointAt(pixel);
    vec3 before = here - pointAt(pixel - stride);
    vec3 after = pointAt(pixel + stride) - here;
    float leap = abs(after.z - before.z) / (length(vec2(stride)) * pixelSizeAt(here));
    float crease = 1.0 - dot(normalize(before), normalize(after));
    return max(smoothstep(6.0, 12.0, leap), smoothstep(0.08, 0.25, crease));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int width = max(int(round(vt_pixelScale)), 1);
    ivec2 across = ivec2(width, 0);
    ivec2 up = ivec2(0, width);
    if (min(min(depthAt(pixel + across), depthAt(pixel - across)), min(depthAt(pixel), min(depthAt(pixel + up), depthAt(pixel - up)))) == 1.0) {
        discard;
    }
    vt_output(vec3(0.02), max(bend(pixel, across), bend(pixel, up)));
}

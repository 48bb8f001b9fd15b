// Reads the depth buffer as points in eye coordinates.
#include <vitrine/screen.glsl>

uniform sampler2D depths;
uniform float sceneRadius;

float depthAt(ivec2 pixel) {
    return texelFetch(depths, clamp(pixel, ivec2(0), ivec2(vt_viewport) - 1), 0).r;
}

vec3 pointAt(ivec2 pixel) {
    return vt_unproject((vec2(pixel) + 0.5) / vt_viewport, depthAt(pixel));
}

// The height of one pixel at a point's depth, in scene units.
float pixelSizeAt(vec3 point) {
    return 2.0 * (vt_isOrthographic() ? 1.0 : -point.z) / (length(vec2(vt_projection[0][1], vt_projection[1][1])) * vt_viewport.y);
}

// For the fragment stage of a pass that fills a surface.
#include <vitrine/matrices.glsl>
#include <vitrine/color.glsl>

// From 0 at the bottom left of the viewport to 1 at its top right.
in vec2 vt_uv;
// The viewport's size in its own pixels, and how many of those make one pixel of an ordinary screen.
uniform vec2 vt_viewport;
uniform float vt_pixelScale;
// The part of the picture that the viewport shows: left, top, width, height.
uniform vec4 vt_region;

// This fragment's place in the whole picture, in pixels from its top left.
vec2 vt_pixel() {
    return vt_region.xy + vec2(vt_uv.x, 1.0 - vt_uv.y) * vt_region.zw;
}

// The point in eye coordinates that has a depth-buffer value at a place of the viewport.
vec3 vt_unproject(vec2 uv, float depth) {
    vec4 point = vt_inverseProjection * vec4(vec3(uv, depth) * 2.0 - 1.0, 1.0);
    return point.xyz / point.w;
}

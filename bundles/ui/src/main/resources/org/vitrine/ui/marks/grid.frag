#include <vitrine/surface.glsl>

// The square's middle and half its side, in fine cells from a coarse line.
uniform vec2 middle;
uniform float reach;
// Fine cells from one coarse line to the next.
uniform float cells;
// Where the file's own axes cross, in the same cells.
uniform vec2 origin;
uniform vec4 ink;
uniform vec4 acrossInk;
uniform vec4 alongInk;

// How much of this pixel lines a spacing apart cover. They fade before they are close enough to shimmer.
float lines(vec2 cell, vec2 pixel, float spacing) {
    vec2 away = abs(fract(cell / spacing + 0.5) - 0.5) * spacing / pixel;
    vec2 cover = clamp(1.0 - away, 0.0, 1.0) * smoothstep(2.0, 7.0, spacing / pixel);
    return max(cover.x, cover.y);
}

uniform float vt_pixelScale;

void main() {
    vec2 place = vt_texCoord0 * 2.0 - 1.0;
    vec2 cell = middle + reach * place;
    vec2 pixel = vt_pixelScale * vec2(length(vec2(dFdx(cell.x), dFdy(cell.x))), length(vec2(dFdx(cell.y), dFdy(cell.y))));
    vec4 color = vec4(ink.rgb, max(0.13 * lines(cell, pixel, 1.0), 0.3 * lines(cell, pixel, cells)));
    vec2 axis = clamp(1.25 - abs(cell - origin) / pixel, 0.0, 1.0);
    if (max(axis.x, axis.y) > 0.0) {
        color = vec4(axis.y > axis.x ? acrossInk.rgb : alongInk.rgb, max(color.a, 0.6 * max(axis.x, axis.y)));
    }
    vt_output(color.rgb, color.a * (1.0 - smoothstep(0.3, 1.0, length(place))));
}

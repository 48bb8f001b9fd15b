// Finds the step of an edge that a pixel lies on, and blends across it by the pixel's place along the step.
// The method is that of Lottes, "FXAA", 2009. Alpha counts as contrast, so transparent edges are smoothed too.
#include <vitrine/screen.glsl>

const int SEARCH = 12;

uniform sampler2D picture;

float tone(vec2 offset) {
    return dot(textureLod(picture, vt_uv + offset / vt_viewport, 0.0), vec4(0.299, 0.587, 0.114, 0.3));
}

// Walks along the edge to the end of its step, and returns the distance and the tone found there.
vec2 stepEnd(vec2 start, vec2 along, float middle, float contrast) {
    float away = 0.0;
    float found = 0.0;
    for (int i = 0; i < SEARCH && abs(found) < 0.25 * contrast; i++) {
        away += i < 5 ? 1.0 : 2.0;
        found = tone(start + along * away) - middle;
    }
    return vec2(away, found);
}

void main() {
    float here = tone(vec2(0.0));
    vec4 sides = vec4(tone(vec2(-1.0, 0.0)), tone(vec2(1.0, 0.0)), tone(vec2(0.0, -1.0)), tone(vec2(0.0, 1.0)));
    float brightest = max(here, max(max(sides.x, sides.y), max(sides.z, sides.w)));
    float range = brightest - min(here, min(min(sides.x, sides.y), min(sides.z, sides.w)));
    if (range < max(0.04, 0.1 * brightest)) {
        discard;
    }
    vec4 corners = vec4(tone(vec2(-1.0, -1.0)), tone(vec2(1.0, -1.0)), tone(vec2(-1.0, 1.0)), tone(vec2(1.0, 1.0)));
    bool level = dot(abs(vec3(sides.z + sides.w - 2.0 * here, corners.xy + corners.zw - 2.0 * sides.xy)), vec3(2.0, 1.0, 1.0))
        >= dot(abs(vec3(sides.x + sides.y - 2.0 * here, corners.xz + corners.yw - 2.0 * sides.zw)), vec3(2.0, 1.0, 1.0));
    vec2 pair = level ? sides.zw : sides.xy;
    bool second = abs(pair.y - here) > abs(pair.x - here);
    vec2 across = (level ? vec2(0.0, 1.0) : vec2(1.0, 0.0)) * (second ? 1.0 : -1.0);
    float other = second ? pair.y : pair.x;
    float middle = 0.5 * (here + other);
    vec2 back = stepEnd(0.5 * across, -abs(across.yx), middle, abs(other - here));
    vec2 ahead = stepEnd(0.5 * across, abs(across.yx), middle, abs(other - here));
    vec2 nearer = back.x < ahead.x ? back : ahead;
    float blend = (nearer.y < 0.0) != (here < middle) ? 0.5 - nearer.x / (back.x + ahead.x) : 0.0;
    float speck = smoothstep(0.0, 1.0, abs(dot(2.0 * sides + corners, vec4(1.0 / 12.0)) - here) / range);
    vt_fragColor = textureLod(picture, vt_uv + across * max(blend, 0.6 * speck * speck) / vt_viewport, 0.0);
}

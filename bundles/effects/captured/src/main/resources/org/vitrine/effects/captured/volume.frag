// A volume, in the coordinates of its voxels.
#include <vitrine/screen.glsl>

const int COMPOSITE = 1, MAXIMUM = 2, SLICES = 3, SURFACE = 4;

uniform sampler3D samples;
uniform sampler2D colors;
uniform sampler2D depths;
uniform mat4 fromEye;
uniform vec3 size;
// Where the least and the greatest sample lie in the colour map.
uniform vec2 window;
// What is on its negative side is cut away.
uniform vec4 plane;
uniform int mode;
uniform float level;
uniform float slice;

float valueAt(vec3 point) {
    return mix(window.x, window.y, textureLod(samples, (point + 0.5) / size, 0.0).r);
}

vec3 colorOf(float value) {
    return textureLod(colors, vec2(value, 0.5), 0.0).rgb;
}

// A light at the eye. Where nothing changes there is no surface to shade.
float light(vec3 point, vec3 towardsEye) {
    vec2 d = vec2(1.0, 0.0);
    vec3 slope = vec3(valueAt(point + d.xyy), valueAt(point + d.yxy), valueAt(point + d.yyx))
        - vec3(valueAt(point - d.xyy), valueAt(point - d.yxy), valueAt(point - d.yyx));
    float facing = abs(dot(normalize((slope + 1e-6) * mat3(fromEye)), towardsEye));
    return mix(0.7, 0.12 + 0.88 * facing, smoothstep(0.0, 0.02, length(slope)));
}

vec4 slices(vec3 start, vec3 direction, float from, float to) {
    vec3 hits = (round(slice * (size - 1.0)) - start) / direction;
    float nearest = to;
    for (int axis = 0; axis < 3; axis++) {
        bool flatAcross = min(size[(axis + 1) % 3], size[(axis + 2) % 3]) == 1.0;
        nearest = hits[axis] >= from && !flatAcross ? min(nearest, hits[axis]) : nearest;
    }
    return nearest < to ? vec4(colorOf(valueAt(start + nearest * direction)), 1.0) : vec4(0.0);
}

// Returns linear light, premultiplied.
vec4 march(vec3 start, vec3 direction, float from, float to, vec3 towardsEye) {
    float longest = max(size.x, max(size.y, size.z));
    float stride = clamp(longest / 200.0, 0.1, 1.0);
    // Starting each ray a little differently trades rings for fine grain.
    float jitter = fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
    vec4 sum = vec4(0.0);
    float greatest = 0.0;
    float before = level;
    for (float t = from + (mode == COMPOSITE ? jitter * stride : 0.0); t < to && sum.a < 0.99; t += stride) {
        vec3 point = start + t * direction;
        float value = valueAt(point);
        greatest = max(greatest, value);
        if (mode == SURFACE && value >= level) {
            point -= direction * stride * (before < level ? (value - level) / (value - before) : 0.0);
            return vec4(colorOf(before < level ? 0.7 : value) * (before < level ? light(point, towardsEye) : 0.8), 1.0);
        } else if (mode == COMPOSITE && value > 0.6 * level) {
            float density = smoothstep(0.6 * level, mix(level, 1.0, 0.4), value);
            float alpha = 1.0 - exp(-density * stride * 160.0 / longest);
            sum += (1.0 - sum.a) * alpha * vec4(colorOf(value) * light(point, towardsEye), 1.0);
        }
        before = value;
    }
    return mode == MAXIMUM ? vec4(colorOf(greatest), 1.0) * smoothstep(0.0, 0.1, greatest) : sum;
}

void main() {
    vec3 near = vt_unproject(vt_uv, 0.0);
    vec3 ahead = vt_isOrthographic() ? vec3(0.0, 0.0, -1.0) : normalize(near);
    vec3 start = (fromEye * vec4(near, 1.0)).xyz;
    vec3 direction = mat3(fromEye) * ahead;
    float depth = texture(depths, vt_uv).r;
    float reach = depth < 1.0 ? distance(vt_unproject(vt_uv, depth), near) * length(direction) : 1e30;
    direction = normalize(direction);
    direction += vec3(equal(direction, vec3(0.0))) * 1e-9;

    vec3 low = (-0.5 - start) / direction;
    vec3 high = (size - 0.5 - start) / direction;
    vec3 entries = min(low, high);
    vec3 exits = max(low, high);
    float from = max(0.0, max(entries.x, max(entries.y, entries.z)));
    float to = min(reach, min(exits.x, min(exits.y, exits.z)));
    float kept = dot(plane, vec4(start, 1.0));
    float rate = dot(plane.xyz, direction);
    from = rate > 0.0 ? max(from, -kept / rate) : from;
    to = rate < 0.0 ? min(to, -kept / rate) : rate == 0.0 && kept < 0.0 ? from : to;

    // Counting from the entry keeps the steps exact however far away the eye is.
    start += from * direction;
    float depthWithin = min(to - from, length(size));
    vec4 sum = mode == SLICES ? slices(start, direction, 0.0, depthWithin) : march(start, direction, 0.0, depthWithin, -ahead);
    vt_output(vt_toSrgb(sum.rgb / max(sum.a, 1e-4)), sum.a);
}

// Stretches a square over the ellipse that a Gaussian makes on the screen.
#include <vitrine/matrices.glsl>

in vec3 position;
// From the centre, in standard deviations.
out vec2 spot;
flat out vec4 shade;

uniform isampler2D order;
uniform sampler2D splats;
uniform int splatCount;
uniform int batch;
uniform float swelling;
uniform vec2 pixels;
uniform vec4 plane;
uniform mat4 fromEye;

vec4 texel(sampler2D table, int index) {
    int width = textureSize(table, 0).x;
    return texelFetch(table, ivec2(index % width, index / width), 0);
}

#ifdef HAS_harmonics
uniform sampler2D harmonics;
uniform int harmonicCount;

// What the real spherical harmonics of degrees 1 to 3 add to the colour, seen along d.
vec3 sheen(int splat, vec3 d) {
    vec3 s = d * d;
    float basis[15] = float[15](
        -0.48860251 * d.y, 0.48860251 * d.z, -0.48860251 * d.x,
        1.09254843 * d.x * d.y, -1.09254843 * d.y * d.z, 0.31539157 * (2.0 * s.z - s.x - s.y),
        -1.09254843 * d.x * d.z, 0.54627422 * (s.x - s.y),
        -0.59004359 * d.y * (3.0 * s.x - s.y), 2.89061144 * d.x * d.y * d.z, -0.45704580 * d.y * (4.0 * s.z - s.x - s.y),
        0.37317633 * d.z * (2.0 * s.z - 3.0 * s.x - 3.0 * s.y), -0.45704580 * d.x * (4.0 * s.z - s.x - s.y),
        1.44530572 * d.z * (s.x - s.y), -0.59004359 * d.x * (s.x - 3.0 * s.y));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < harmonicCount; i++) {
        sum += basis[i] * texel(harmonics, splat * harmonicCount + i).rgb;
    }
    return 8.0 * sum;
}
#endif

void main() {
    int place = gl_InstanceID * batch + int(position.z);
    int width = textureSize(order, 0).x;
    int splat = place < splatCount ? texelFetch(order, ivec2(place % width, place / width), 0).r : 0;
    vec4 center = texel(splats, 4 * splat);
    vec4 clip = vt_modelViewProjection * vec4(center.xyz, 1.0);
    spot = vec2(0.0);
    shade = vec4(0.0);
    gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    if (place >= splatCount || clip.w <= 0.0 || center.w < 1.0 / 255.0 || dot(plane, vec4(center.xyz, 1.0)) < 0.0) {
        return;
    }

    // How a step from the centre moves it in pixels. Far outside the picture that would grow without bound.
    mat4 rows = transpose(vt_modelViewProjection);
    vec2 seen = clamp(clip.xy / clip.w, -1.3, 1.3);
    mat2x3 motion = mat2x3(
        (rows[0].xyz - seen.x * rows[3].xyz) * 0.5 * pixels.x / clip.w,
        (rows[1].xyz - seen.y * rows[3].xyz) * 0.5 * pixels.y / clip.w);
    vec4 a = texel(splats, 4 * splat + 1);
    vec4 b = texel(splats, 4 * splat + 2);
    mat2 spread = swelling * transpose(motion) * mat3(a.xyz, a.y, a.w, b.x, a.z, b.xy) * motion + mat2(0.3);

    float middle = 0.5 * (spread[0][0] + spread[1][1]);
    float gap = length(vec2(0.5 * (spread[0][0] - spread[1][1]), spread[0][1]));
    float angle = gap > 0.0 ? 0.5 * atan(2.0 * spread[0][1], spread[0][0] - spread[1][1]) : 0.0;
    vec2 major = vec2(cos(angle), sin(angle));
    // Beyond this it is fainter than one level of 255.
    spot = position.xy * sqrt(2.0 * log(255.0 * center.w));
    vec2 offset = spot.x * sqrt(middle + gap) * major + spot.y * sqrt(max(middle - gap, 0.1)) * vec2(-major.y, major.x);
    gl_Position = clip + vec4(2.0 * offset / pixels * clip.w, 0.0, 0.0);

    shade = vec4(texel(splats, 4 * splat + 3).rgb, center.w);
#ifdef HAS_harmonics
    shade.rgb += sheen(splat, normalize(vt_isOrthographic() ? -fromEye[2].xyz : center.xyz - fromEye[3].xyz));
#endif
}

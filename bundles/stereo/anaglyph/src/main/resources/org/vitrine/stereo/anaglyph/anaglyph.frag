#include <vitrine/screen.glsl>

uniform sampler2D leftEye;
uniform sampler2D rightEye;
uniform mat3 fromLeft;
uniform mat3 fromRight;

void main() {
    vec4 left = texelFetch(leftEye, ivec2(gl_FragCoord.xy), 0);
    vec4 right = texelFetch(rightEye, ivec2(gl_FragCoord.xy), 0);
    // Each eye's share is clipped on its own, so that one eye's negative terms cannot darken what the other sees.
    vec3 light = clamp(fromLeft * vt_toLinear(left.rgb), 0.0, 1.0) + clamp(fromRight * vt_toLinear(right.rgb), 0.0, 1.0);
    vt_fragColor = vec4(vt_toSrgb(light), max(left.a, right.a));
}

// One face of a cube, from a panorama.
#include <vitrine/screen.glsl>
#include "directions.glsl"

uniform sampler2D panorama;
uniform int face;

void main() {
    float level = log2(float(textureSize(panorama, 0).x) / (4.0 * vt_viewport.x));
    vec3 light = textureLod(panorama, panoramaPlace(cubeDirection(face, vt_uv)), level).rgb;
    // The sun can be brighter than a half float holds.
    vt_fragColor = vec4(clamp(light, 0.0, 60000.0), 1.0);
}

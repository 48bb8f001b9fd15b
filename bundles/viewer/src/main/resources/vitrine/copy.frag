// Fills the surface with a picture of its size.
#include <vitrine/color.glsl>

uniform sampler2D picture;

void main() {
    vt_fragColor = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
}

// Fronts are grey and backs are red, so that holes and flipped faces stand out.
#include <vitrine/surface.glsl>
#include "clay.glsl"

void main() {
    vt_output(vt_toSrgb(clay(gl_FrontFacing ? vec3(0.55) : vec3(0.9, 0.03, 0.03), vt_surfaceNormal())), 1.0);
}

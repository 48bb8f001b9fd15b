#include <vitrine/matrices.glsl>

in vec3 position;
in vec2 place;
in vec4 shape;
in vec4 ink;

out vec2 at;
flat out vec4 form;
flat out vec4 tint;

void main() {
    at = place;
    form = shape;
    tint = ink;
    gl_Position = vt_modelViewProjection * vec4(position.xy, 0.0, 1.0);
}

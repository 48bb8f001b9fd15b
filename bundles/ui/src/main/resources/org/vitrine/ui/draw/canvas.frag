// Each quad is a glyph or a rounded box. All lengths are in pixels.
#include <vitrine/color.glsl>

uniform sampler2D glyphs;

// For a glyph, the place in the atlas; for a box, the place relative to its middle.
in vec2 at;
// Half the width, half the height, the corners' radius, and the edge: 0 for a glyph, above 0 the width over which a
// filled box fades, and below 0 the thickness of an outline.
flat in vec4 form;
flat in vec4 tint;

void main() {
    float cover = texture(glyphs, at / vec2(textureSize(glyphs, 0))).r;
    if (form.w != 0.0) {
        vec2 beyond = abs(at) - form.xy + form.z;
        float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - form.z;
        if (form.w < 0.0) {
            outside = max(outside, form.w - outside);
        }
        cover = clamp(0.5 - outside / max(form.w, 1.0), 0.0, 1.0);
        cover *= form.w > 1.0 ? cover : 1.0;
    }
    vt_output(tint.rgb, tint.a * cover);
}

#include <vitrine/surface.glsl>

void main() {
#if defined(HAS_perVertex) && defined(IN_color)
    vec4 color = vt_color;
#elif defined(HAS_replace) && defined(HAS_baseColorMap)
    vec4 color = vt_baseTexture();
#else
    vec4 color = baseColor;
#endif
    vec3 shown = vt_toSrgb(color.rgb);
#if defined(HAS_decal) && defined(HAS_baseColorMap)
    vec4 sticker = vt_baseTexture();
    shown = mix(shown, vt_toSrgb(sticker.rgb), sticker.a);
#endif
    vt_output(shown, vt_opacity(color.a));
}

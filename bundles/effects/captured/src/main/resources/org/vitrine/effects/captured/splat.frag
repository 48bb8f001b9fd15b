// Splats were fitted to photographs, so their colours are sRGB already, and get no light.
#include <vitrine/color.glsl>

in vec2 spot;
flat in vec4 shade;

void main() {
    float alpha = min(0.99, shade.a * exp(-0.5 * dot(spot, spot)));
    vt_fragColor = vec4(max(shade.rgb, 0.0), 1.0) * (alpha < 1.0 / 255.0 ? 0.0 : alpha);
}

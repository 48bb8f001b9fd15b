// The normal in the file's axes, with x, y and z as red, green and blue.
#include <vitrine/surface.glsl>

void main() {
    vt_output(normalize(mat3(vt_inverseView) * vt_surfaceNormal()) * 0.5 + 0.5, vt_baseColor().a);
}

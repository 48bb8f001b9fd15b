#include <vitrine/vertex.glsl>

void main() {
    vt_emit(vt_vertex());
}

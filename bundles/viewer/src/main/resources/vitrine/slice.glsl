// The viewer ends every fragment stage with this when it draws a layer of the scene. Shaders do not include it.
#undef main
#ifdef HAS_vt_beyond
uniform sampler2D vt_beyond;
#endif
#ifdef HAS_vt_slice
uniform sampler2D vt_sliceBefore;
uniform sampler2D vt_slice;
uniform sampler2D vt_sliceAfter;
// Whether the slice is open at the front and at the back; and how far its ends lie from one layer to the next.
uniform vec3 vt_sliceEnds;
#endif

// Discarding comes last, so that the shader's derivatives stay defined.
void main() {
    vt_unsliced();
    ivec2 vt_at = ivec2(gl_FragCoord.xy);
#ifdef HAS_vt_beyond
    if (gl_FragCoord.z <= texelFetch(vt_beyond, vt_at, 0).r + 2e-7) {
        discard;
    }
#endif
#ifdef HAS_vt_slice
    float vt_layer = texelFetch(vt_slice, vt_at, 0).r;
    float vt_front = mix(texelFetch(vt_sliceBefore, vt_at, 0).r, vt_layer, vt_sliceEnds.z);
    float vt_back = mix(vt_layer, texelFetch(vt_sliceAfter, vt_at, 0).r, vt_sliceEnds.z);
    if ((vt_sliceEnds.x == 0.0 && gl_FragCoord.z <= vt_front) || (vt_sliceEnds.y == 0.0 && gl_FragCoord.z > vt_back)) {
        discard;
    }
#endif
}

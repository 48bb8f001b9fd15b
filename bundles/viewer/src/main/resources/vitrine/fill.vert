// One triangle that covers the viewport.
out vec2 vt_uv;

void main() {
    vt_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(vt_uv * 2.0 - 1.0, 0.0, 1.0);
}

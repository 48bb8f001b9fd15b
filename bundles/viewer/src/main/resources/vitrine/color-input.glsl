// Vertex colours, which reach the fragment stage in linear light.
#ifdef IN_color
in vec4 color;
out vec4 vt_color;
#endif

void vt_emitColor() {
#if defined(IN_color) && defined(HAS_vt_linearColors)
    vt_color = color;
#elif defined(IN_color)
    vec3 curved = pow((max(color.rgb, 0.0) + 0.055) / 1.055, vec3(2.4));
    vt_color = vec4(mix(color.rgb / 12.92, curved, step(0.04045, color.rgb)), color.a);
#endif
}

// A thin film over the base: Airy's sum of its inner reflections, added up over the visible spectrum.
uniform float iridescence;
uniform float iridescenceIor;
uniform float iridescenceThicknessMinimum;
uniform float iridescenceThicknessMaximum;
VT_MAP(iridescenceMap)
VT_MAP(iridescenceThicknessMap)

// Linear sRGB of a wavelength in nanometres, from the single-lobe fits of Wyman, Sloan and Shirley (2013).
vec3 colorOf(float wavelength) {
    vec4 off = vec4((wavelength - 595.8) / 33.33, (wavelength - 446.8) / 19.44, log(wavelength / 556.3) / 0.075, log(wavelength / 449.8) / 0.051);
    vec4 lobes = vec4(1.065, 0.366, 1.014, 1.839) * exp(-0.5 * off * off);
    return vec3(lobes.x + lobes.y, lobes.zw) * mat3(3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.2040, 1.0570);
}

vec3 filmReflectance(vec3 base, float viewCosine, float thickness) {
    float film = mix(1.0, iridescenceIor, smoothstep(0.0, 0.03, thickness));
    float insideCosine = sqrt(max(1.0 - (1.0 - viewCosine * viewCosine) / (film * film), 0.0));
    vec3 root = sqrt(clamp(base, 0.0, 0.9999));
    vec3 baseIor = (1.0 + root) / (1.0 - root);
    float topHeadOn = (film - 1.0) / (film + 1.0);
    vec3 bottomHeadOn = (baseIor - film) / (baseIor + film);
    float top = mix(topHeadOn * topHeadOn, 1.0, grazing(viewCosine));
    vec3 bottom = mix(bottomHeadOn * bottomHeadOn, vec3(1.0), grazing(insideCosine));
    // Reflection off a denser medium turns the wave over.
    vec3 both = 2.0 * sqrt(top * bottom) * sign(bottomHeadOn);
    vec3 sum = vec3(0.0);
    vec3 white = vec3(0.0);
    for (float wavelength = 410.0; wavelength < 700.0; wavelength += 20.0) {
        vec3 beat = both * cos(4.0 * PI * film * thickness * insideCosine / wavelength);
        sum += colorOf(wavelength) * (top + bottom + beat) / (1.0 + top * bottom + beat);
        white += colorOf(wavelength);
    }
    return clamp(sum / white, 0.0, 1.0);
}

// Returns the head-on reflectance that gives the film's colour at this view angle.
vec3 underFilm(vec3 base, float viewCosine) {
    float amount = iridescence;
    float thickness = iridescenceThicknessMaximum;
#ifdef HAS_iridescenceMap
    amount *= VT_READ(iridescenceMap).r;
#endif
#ifdef HAS_iridescenceThicknessMap
    thickness = mix(iridescenceThicknessMinimum, thickness, VT_READ(iridescenceThicknessMap).g);
#endif
    float edge = min(grazing(viewCosine), 0.999);
    return mix(base, max((filmReflectance(base, viewCosine, thickness) - edge) / (1.0 - edge), 0.0), amount);
}

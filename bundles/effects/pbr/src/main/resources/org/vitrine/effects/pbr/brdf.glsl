// The microfacet terms of the glTF 2.0 specification, appendix B. Alpha is roughness squared.
#include "directions.glsl"

// Schlick's weight of the reflectance at a grazing angle.
float grazing(float cosine) {
    float rest = clamp(1.0 - cosine, 0.0, 1.0);
    float square = rest * rest;
    return square * square * rest;
}

float ggx(float facetCosine, float alpha) {
    float width = facetCosine * facetCosine * (alpha * alpha - 1.0) + 1.0;
    return alpha * alpha / (PI * width * width);
}

// Smith's height-correlated masking, over the four cosines of the specular term.
float visibility(float lightCosine, float viewCosine, float alpha) {
    float a2 = alpha * alpha;
    float viewTerm = lightCosine * sqrt(viewCosine * viewCosine * (1.0 - a2) + a2);
    float lightTerm = viewCosine * sqrt(lightCosine * lightCosine * (1.0 - a2) + a2);
    return 0.5 / max(viewTerm + lightTerm, 1e-6);
}

// Distribution times visibility where alpha differs along and across the grain; vectors are in the grain's frame.
float stretchedLobe(vec3 light, vec3 view, vec2 alpha) {
    vec3 facet = normalize(light + view) / vec3(alpha, 1.0);
    float width = dot(facet, facet);
    float masking = light.z * length(view * vec3(alpha, 1.0)) + view.z * length(light * vec3(alpha, 1.0));
    return 0.5 / max(PI * alpha.x * alpha.y * width * width * masking, 1e-7);
}

// The fibre distribution of Estevez and Kulla (2017) with the visibility of Neubelt and Pettineo (2013).
float sheenLobe(float facetCosine, float lightCosine, float viewCosine, float alpha) {
    float power = 1.0 / max(alpha, 0.005);
    float fibres = (2.0 + power) * pow(max(1.0 - facetCosine * facetCosine, 1e-4), 0.5 * power) / (2.0 * PI);
    return fibres * min(0.25 / (lightCosine + viewCosine - lightCosine * viewCosine), 1.0);
}

package org.vitrine.api.material;

import java.util.Map;
import org.vitrine.api.Color;

/** The Blinn-Phong material of classic OpenGL: ambient 0.2, diffuse 0.8, no highlight and no emission. */
public final class ClassicMaterial extends Material {
    private Color ambient = Color.of(0.2f, 0.2f, 0.2f);
    private Color diffuse = Color.of(0.8f, 0.8f, 0.8f);
    private Color specular = Color.BLACK;
    private Color emission = Color.BLACK;
    private float shininess;

    public ClassicMaterial() {
        super(true);
    }

    /** Returns a material of one face colour: 20% ambient, 80% diffuse, and blended if the colour is translucent. */
    public static ClassicMaterial of(Color color) {
        ClassicMaterial material =
                new ClassicMaterial().setAmbient(color.scaled(0.2f)).setDiffuse(color.scaled(0.8f));
        material.setAlphaMode(color.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        return material;
    }

    @Override
    public Color baseColor() {
        return diffuse;
    }

    public Color ambient() {
        return ambient;
    }

    public ClassicMaterial setAmbient(Color color) {
        changing();
        ambient = color;
        return this;
    }

    public Color diffuse() {
        return diffuse;
    }

    /** Sets the diffuse colour, whose alpha is the opacity under {@link AlphaMode#BLEND}. */
    public ClassicMaterial setDiffuse(Color color) {
        changing();
        diffuse = color;
        return this;
    }

    public Color specular() {
        return specular;
    }

    public ClassicMaterial setSpecular(Color color) {
        changing();
        specular = color;
        return this;
    }

    public Color emission() {
        return emission;
    }

    public ClassicMaterial setEmission(Color color) {
        changing();
        emission = color;
        return this;
    }

    public float shininess() {
        return shininess;
    }

    /** Sets the specular exponent, 0 or more. */
    public ClassicMaterial setShininess(float exponent) {
        if (!(exponent >= 0)) {
            throw new IllegalArgumentException(this + " cannot have a shininess of " + exponent);
        }
        changing();
        shininess = exponent;
        return this;
    }

    @Override
    public ClassicMaterial asClassic() {
        return this;
    }

    @Override
    public PhysicalMaterial asPhysical() {
        // Walter et al. 2007: a Blinn-Phong exponent n matches a microfacet width of sqrt(2 / (n + 2)).
        boolean shiny = specular.red() + specular.green() + specular.blue() > 0;
        float roughness = shiny ? (float) Math.pow(2 / (shininess + 2), 0.25) : 0.75f;
        PhysicalMaterial physical = new PhysicalMaterial()
                .set(PhysicalMaterial.Tint.BASE_COLOR, diffuse)
                .set(PhysicalMaterial.Tint.EMISSIVE, emission)
                .set(PhysicalMaterial.Factor.METALLIC, 0)
                .set(PhysicalMaterial.Factor.ROUGHNESS, roughness);
        copyCommonTo(physical);
        return physical;
    }

    void describe(Map<String, Object> parameters) {
        parameters.put("classicAmbient", ambient);
        parameters.put("classicDiffuse", diffuse);
        parameters.put("classicSpecular", specular);
        parameters.put("classicEmission", emission);
        parameters.put("shininess", shininess);
    }
}

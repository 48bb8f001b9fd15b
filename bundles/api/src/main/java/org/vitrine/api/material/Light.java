package org.vitrine.api.material;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;

/**
 * An immutable light. Physical effects use colour, intensity (lux for a directional light, else candela), range and
 * cone; classic effects use the three colours, attenuation and cone.
 */
public final class Light {
    /** Where the light comes from. */
    public enum Kind {
        DIRECTIONAL,
        POINT,
        SPOT
    }

    /** White, from +Z. */
    public static final Light DEFAULT = directional(new Vector3f(0, 0, 1));

    private final Kind kind;
    private Vector3fc position = new Vector3f();
    private Vector3fc direction = new Vector3f(0, 0, 1);
    private Color color = Color.WHITE;
    private Color ambient = Color.BLACK;
    private Color specular = Color.WHITE;
    private float intensity = 1;
    private float range;
    private Vector3fc attenuation = new Vector3f(1, 0, 0);
    private float innerConeRadians;
    private float outerConeRadians;

    private Light(Kind kind) {
        this.kind = kind;
    }

    /** Returns a light that is infinitely far away in the direction {@code towardsLight}. */
    public static Light directional(Vector3fc towardsLight) {
        Light light = new Light(Kind.DIRECTIONAL);
        light.direction = unit(towardsLight);
        return light;
    }

    public static Light point(Vector3fc position) {
        Light light = new Light(Kind.POINT);
        light.position = new Vector3f(position);
        return light;
    }

    /** Returns a light that shines along {@code axis}, fading between two angles from it. */
    public static Light spot(Vector3fc position, Vector3fc axis, float innerConeRadians, float outerConeRadians) {
        if (!(innerConeRadians >= 0 && innerConeRadians <= outerConeRadians)) {
            throw new IllegalArgumentException("a spot light's cone cannot fade from " + innerConeRadians + " to "
                    + outerConeRadians + " radians");
        }
        Light light = new Light(Kind.SPOT);
        light.position = new Vector3f(position);
        light.direction = unit(axis).negate();
        light.innerConeRadians = innerConeRadians;
        light.outerConeRadians = outerConeRadians;
        return light;
    }

    /** Sets the diffuse and the specular colour. */
    public Light withColor(Color newColor) {
        Light light = copy();
        light.color = newColor;
        light.specular = newColor;
        return light;
    }

    public Light withAmbient(Color newAmbient) {
        Light light = copy();
        light.ambient = newAmbient;
        return light;
    }

    public Light withSpecular(Color newSpecular) {
        Light light = copy();
        light.specular = newSpecular;
        return light;
    }

    public Light withIntensity(float newIntensity) {
        Light light = copy();
        light.intensity = newIntensity;
        return light;
    }

    /** Sets the distance at which the light has faded to nothing; 0 means no limit. */
    public Light withRange(float newRange) {
        Light light = copy();
        light.range = newRange;
        return light;
    }

    /** Divides classic light at distance d by {@code constant + linear d + quadratic d d}. */
    public Light withAttenuation(float constant, float linear, float quadratic) {
        Light light = copy();
        light.attenuation = new Vector3f(constant, linear, quadratic);
        return light;
    }

    /** Returns this light moved by an affine transform. */
    public Light transformed(Matrix4fc matrix) {
        Light light = copy();
        light.position = matrix.transformPosition(position, new Vector3f());
        Vector3f turned = matrix.transformDirection(direction, new Vector3f()).normalize();
        light.direction = turned.isFinite() ? turned : direction;
        return light;
    }

    public Kind kind() {
        return kind;
    }

    public Vector3fc position() {
        return position;
    }

    /** Returns the unit vector towards a directional light, or against a spot light's axis. */
    public Vector3fc direction() {
        return direction;
    }

    public Color color() {
        return color;
    }

    public Color ambient() {
        return ambient;
    }

    public Color specular() {
        return specular;
    }

    public float intensity() {
        return intensity;
    }

    public float range() {
        return range;
    }

    /** Returns the constant, linear and quadratic terms. */
    public Vector3fc attenuation() {
        return attenuation;
    }

    public float innerConeRadians() {
        return innerConeRadians;
    }

    public float outerConeRadians() {
        return outerConeRadians;
    }

    private static Vector3f unit(Vector3fc vector) {
        Vector3f unit = vector.normalize(new Vector3f());
        if (!unit.isFinite()) {
            throw new IllegalArgumentException("a light needs a direction, not " + vector);
        }
        return unit;
    }

    private Light copy() {
        Light light = new Light(kind);
        light.position = position;
        light.direction = direction;
        light.color = color;
        light.ambient = ambient;
        light.specular = specular;
        light.intensity = intensity;
        light.range = range;
        light.attenuation = attenuation;
        light.innerConeRadians = innerConeRadians;
        light.outerConeRadians = outerConeRadians;
        return light;
    }
}

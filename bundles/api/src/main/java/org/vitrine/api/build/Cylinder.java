package org.vitrine.api.build;

/**
 * The measures of a cylinder, cone or prism for {@link Shapes#cylinder(Cylinder)}.
 *
 * @param slices the faces around, at least 3
 * @param layers the faces from base to top, at least 1
 */
public record Cylinder(
        float topDiameter, float baseDiameter, float height, int slices, int layers, boolean hasTop, boolean hasBase) {
    /** Diameters 1, height 1, 6 slices, 3 layers and both caps. */
    public static final Cylinder DEFAULT = new Cylinder(1, 1, 1, 6, 3, true, true);

    /** Throws {@link IllegalArgumentException}, naming a measure that makes no shape. */
    public Cylinder {
        Shapes.requirePositive("height", height);
        Shapes.requirePositive("larger diameter", Math.max(topDiameter, baseDiameter));
        Shapes.requireAtLeast("slices", slices, 3);
        Shapes.requireAtLeast("layers", layers, 1);
        if (topDiameter < 0 || baseDiameter < 0) {
            throw new IllegalArgumentException("a diameter cannot be " + Math.min(topDiameter, baseDiameter));
        }
    }

    /** Sets the diameters. A top of 0 makes a cone. */
    public Cylinder withDiameters(float top, float base) {
        return new Cylinder(top, base, height, slices, layers, hasTop, hasBase);
    }

    /** Sets the height. */
    public Cylinder withHeight(float newHeight) {
        return new Cylinder(topDiameter, baseDiameter, newHeight, slices, layers, hasTop, hasBase);
    }

    /** Sets the number of faces around and from base to top. */
    public Cylinder withDivisions(int newSlices, int newLayers) {
        return new Cylinder(topDiameter, baseDiameter, height, newSlices, newLayers, hasTop, hasBase);
    }

    /** Chooses which ends are closed. */
    public Cylinder withCaps(boolean top, boolean base) {
        return new Cylinder(topDiameter, baseDiameter, height, slices, layers, top, base);
    }
}

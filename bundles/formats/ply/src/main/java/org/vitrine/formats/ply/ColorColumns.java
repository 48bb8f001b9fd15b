package org.vitrine.formats.ply;

import java.util.Optional;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.ply.Element;

/** Where an element keeps its colour, and on what scale. */
record ColorColumns(int red, int green, int blue, int alpha, NumberType type, boolean splat) {
    /** The constant spherical harmonic, by which a Gaussian splat's coefficients become its base colour. */
    private static final double HARMONIC = 0.28209479177387814;

    static Optional<ColorColumns> of(Element element) {
        int red = element.scalar("red", "r", "diffuse_red", "f_dc_0");
        int green = element.scalar("green", "g", "diffuse_green", "f_dc_1");
        int blue = element.scalar("blue", "b", "diffuse_blue", "f_dc_2");
        if (red < 0 || green < 0 || blue < 0) {
            return Optional.empty();
        }
        Element.Property first = element.properties().get(red);
        int alpha = element.scalar("alpha", "a", "diffuse_alpha");
        return Optional.of(new ColorColumns(
                red, green, blue, alpha, first.type(), first.name().equals("f_dc_0")));
    }

    void addTo(Colors colors, Row row) {
        double r = row.values[red];
        double g = row.values[green];
        double b = row.values[blue];
        if (splat) {
            colors.add(Colors.pack(fromHarmonic(r), fromHarmonic(g), fromHarmonic(b), 255));
        } else if (type.bytes() > 1) {
            boolean fractions = type == NumberType.FLOAT32 || type == NumberType.FLOAT64;
            colors.addOfUnknownScale(r, g, b, alpha < 0 ? 1 : row.values[alpha], fractions ? 1 : 255);
        } else {
            colors.add(Colors.pack(toByte(r), toByte(g), toByte(b), alpha < 0 ? 255 : toByte(row.values[alpha])));
        }
    }

    private static double toByte(double value) {
        return value < 0 ? value + 256 : value;
    }

    private static double fromHarmonic(double coefficient) {
        return 255 * (0.5 + HARMONIC * coefficient);
    }
}

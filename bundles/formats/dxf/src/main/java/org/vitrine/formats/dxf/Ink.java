package org.vitrine.formats.dxf;

import org.joml.Vector4f;
import org.vitrine.api.Color;

/** Colours as {@code 0xRRGGBB}, and the three that stand for a colour given elsewhere. */
final class Ink {
    static final int BY_LAYER = -1;
    static final int BY_BLOCK = -2;
    /** Number 7, which is white on a dark background and black on a light one. */
    static final int FOREGROUND = -3;

    private static final int[] FIRST = {
        BY_BLOCK, 0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, FOREGROUND, 0x808080, 0xC0C0C0
    };
    private static final int[] BRIGHTNESS = {255, 204, 153, 127, 76};
    private static final int[] GREYS = {51, 91, 132, 173, 214, 255};
    private static final Color SURFACE = Color.of(0.8f, 0.8f, 0.8f);
    /** Stands out from both black and white. */
    private static final Color STROKE = Color.of(0.65f, 0.65f, 0.65f);

    private static final float DARKEST_LUMINANCE = 0.13f;

    private Ink() {}

    /** Returns the colour that an entity or layer states. A layer that is off has its number negated. */
    static int of(Entity entity, int fallback) {
        if (entity.has(420)) {
            return (int) (long) entity.number(420, 0) & 0xFFFFFF;
        }
        int index = (int) Math.abs(entity.number(62, 256));
        return index > 255 ? fallback : indexed(index);
    }

    /** After the first ten, the AutoCAD Color Index has 24 hues in five shades, each pure and pale, and then greys. */
    private static int indexed(int index) {
        if (index < 10) {
            return FIRST[index];
        } else if (index >= 250) {
            return 0x010101 * GREYS[index - 250];
        }
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int fromOpposite = Math.abs(Math.floorMod(index / 10 - 1 - 8 * channel, 24) - 12);
            double pure = Math.max(0, Math.min(1, fromOpposite / 4.0 - 1));
            rgb = rgb << 8 | (int) (BRIGHTNESS[index % 10 / 2] * (index % 2 == 0 ? pure : (1 + pure) / 2));
        }
        return rgb;
    }

    static Color ofSurface(int ink) {
        return ink < 0 ? SURFACE : Color.rgb(ink);
    }

    /** Returns a colour for lines that shows whichever background the drawing was made for. */
    static Color ofStroke(int ink) {
        if (ink <= 0 || ink == 0xFFFFFF) {
            return STROKE;
        }
        Vector4f linear = Color.rgb(ink).toLinear();
        float luminance = 0.2126f * linear.x + 0.7152f * linear.y + 0.0722f * linear.z;
        linear.lerp(new Vector4f(1), Math.max(0, (DARKEST_LUMINANCE - luminance) / (1 - luminance)));
        return luminance >= DARKEST_LUMINANCE ? Color.rgb(ink) : Color.fromLinear(linear.x, linear.y, linear.z, 1);
    }
}

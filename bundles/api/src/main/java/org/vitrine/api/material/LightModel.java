package org.vitrine.api.material;

import org.vitrine.api.Color;

/** What classic lighting adds to the lights: ambient light everywhere, and whether back faces are lit as fronts are. */
public record LightModel(Color ambient, boolean twoSided) {
    /** Ambient light of 0.2, on both sides. */
    public static final LightModel DEFAULT = new LightModel(Color.of(0.2f, 0.2f, 0.2f), true);
}

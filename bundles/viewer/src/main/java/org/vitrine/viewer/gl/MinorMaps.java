package org.vitrine.viewer.gl;

import java.util.List;
import java.util.stream.Stream;
import org.vitrine.api.material.MapSlot;

/**
 * The maps that a material can do without, since a factor stands in for each. OpenGL promises a stage only 16 textures,
 * and a glTF material may have more.
 */
final class MinorMaps {
    /** Those that change the picture least come first. */
    private static final List<String> SWITCHES = Stream.of(
                    MapSlot.SHEEN_ROUGHNESS,
                    MapSlot.CLEARCOAT_ROUGHNESS,
                    MapSlot.THICKNESS,
                    MapSlot.SPECULAR_COLOR,
                    MapSlot.SPECULAR,
                    MapSlot.CLEARCOAT_NORMAL,
                    MapSlot.IRIDESCENCE_THICKNESS,
                    MapSlot.ANISOTROPY,
                    MapSlot.OCCLUSION,
                    MapSlot.IRIDESCENCE,
                    MapSlot.CLEARCOAT,
                    MapSlot.SHEEN_COLOR)
            .map(slot -> "HAS_" + slot.parameterName())
            .toList();

    private MinorMaps() {}

    /** Returns those of a variant's switches that are minor maps, in the order in which to give them up. */
    static List<String> among(List<String> switches) {
        return SWITCHES.stream().filter(switches::contains).toList();
    }
}

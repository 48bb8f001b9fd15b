package org.vitrine.viewer.draw;

import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.Material;
import org.vitrine.viewer.gl.Program;

/** What chose the program of the last draw, so that a like draw needs only new matrices. */
final class LastDraw {
    private @Nullable Program program;
    private @Nullable Material material;
    private @Nullable Pass pass;
    private @Nullable Effect effect;
    private @Nullable Geometry geometry;
    private int traits;

    /** Returns the program, still current and with its parameters sent, or null if this draw differs. */
    @Nullable
    Program programFor(Draw draw, Material side, Pass next) {
        Geometry other = draw.mesh.geometry();
        boolean alike = side == material
                && next == pass
                && draw.effect == effect
                && traits == traitsOf(draw)
                && geometry != null
                && (geometry == other
                        || geometry.attributes()
                                .keySet()
                                .equals(other.attributes().keySet()));
        return alike ? program : null;
    }

    void remember(Draw draw, Material side, Pass chosen, Program used) {
        program = used;
        material = side;
        pass = chosen;
        effect = draw.effect;
        geometry = draw.mesh.geometry();
        traits = traitsOf(draw);
    }

    void clear() {
        program = null;
        material = null;
        pass = null;
        effect = null;
        geometry = null;
    }

    private static int traitsOf(Draw draw) {
        return draw.mesh.topology().corners()
                | (draw.batched > 0 ? 4 : 0)
                | (draw.isSkinned() ? 8 : 0)
                | (draw.isMorphed() ? 16 : 0)
                | (draw.mesh.geometry().hasLinearColors() ? 32 : 0);
    }
}

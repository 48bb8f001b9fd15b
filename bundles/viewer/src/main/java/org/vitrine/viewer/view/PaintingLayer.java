package org.vitrine.viewer.view;

import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.paint.Painting;

/** A view's painting callback as a layer. One that prepares runs once. */
final class PaintingLayer implements Layer {
    private final Phase phase;
    private final Painting painting;
    private boolean done;

    PaintingLayer(Phase phase, Painting painting) {
        this.phase = phase;
        this.painting = painting;
    }

    @Override
    public Phase phase() {
        return phase;
    }

    @Override
    public void draw(Frame frame) {
        if (!done) {
            done = phase == Phase.PREPARE;
            painting.paint(frame.painter());
        }
    }
}

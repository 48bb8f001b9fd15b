package org.example.wiggle;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Rect;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Shows depth without glasses: one picture, whose viewpoint sways from the left eye to the right and back. */
@Component
@PluginName("wiggle")
public final class WiggleStereo implements StereoMode {
    private static final double SWAYS_PER_SECOND = 2;

    @Override
    public StereoLayout layout(StereoContext context) {
        context.requestFrame();
        double phase = 2 * Math.PI * SWAYS_PER_SECOND * context.seconds();
        return StereoLayout.of(EyeView.of((float) (-0.5 * Math.cos(phase)), Rect.of(context.size())));
    }
}

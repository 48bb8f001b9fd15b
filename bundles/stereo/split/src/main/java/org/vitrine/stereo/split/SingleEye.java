package org.vitrine.stereo.split;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Shows one eye alone, for a pair of projectors or of files. */
@Component
@PluginName({"left", "right"})
public final class SingleEye implements StereoMode {
    @Override
    public StereoLayout layout(StereoContext context) {
        return StereoLayout.of(EyeView.whole(context.name().equals("left") ? Eye.LEFT : Eye.RIGHT, context.size()));
    }
}

package org.vitrine.stereo.hardware;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Sends each eye to its own buffer, for shutter glasses. Without such buffers it shows the view from between the eyes. */
@Component
@PluginName("hardware")
public final class Hardware implements StereoMode {
    @Override
    public StereoLayout layout(StereoContext context) {
        return StereoLayout.quadBuffered(context.size(), StereoLayout.of(EyeView.whole(Eye.CENTER, context.size())));
    }
}

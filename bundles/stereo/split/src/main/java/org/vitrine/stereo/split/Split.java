package org.vitrine.stereo.split;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Gives each eye half the picture. In the stretched layouts each half is squeezed, for a display that widens it again. */
@Component
@PluginName({
    "left-right",
    "right-left",
    "top-bottom",
    "bottom-top",
    "stretched-left-right",
    "stretched-right-left",
    "stretched-top-bottom",
    "stretched-bottom-top"
})
public final class Split implements StereoMode {
    @Override
    public StereoLayout layout(StereoContext context) {
        String name = context.name();
        Size whole = context.size();
        boolean across = name.contains("left");
        // Both eyes get the same size, so an odd pixel stays between them.
        Size half = across ? new Size(whole.width() / 2, whole.height()) : new Size(whole.width(), whole.height() / 2);
        Rect first = Rect.of(half);
        Rect second =
                new Rect(whole.width() - half.width(), whole.height() - half.height(), half.width(), half.height());
        boolean leftFirst = name.endsWith("left-right") || name.endsWith("top-bottom");
        Size seen = name.startsWith("stretched") ? whole : half;
        return StereoLayout.of(
                new EyeView(Eye.LEFT.offset(), leftFirst ? first : second, seen),
                new EyeView(Eye.RIGHT.offset(), leftFirst ? second : first, seen));
    }
}

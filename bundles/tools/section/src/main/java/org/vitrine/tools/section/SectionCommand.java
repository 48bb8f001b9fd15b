package org.vitrine.tools.section;

import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;

/** The shell's command for cutting. It acts on the newest view. */
@Component(
        service = SectionCommand.class,
        property = {"osgi.command.scope=vitrine", "osgi.command.function=section"})
public final class SectionCommand {
    private final Viewer viewer;

    @Activate
    public SectionCommand(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    @Descriptor("Cut away the side that a direction such as +X or 1,1,0 points to; or turn the cut off")
    public void section(@Descriptor("direction") String direction) {
        View view = viewer.newestView();
        if (direction.equals("off")) {
            view.tools().close("section");
            view.options().reset(ViewOptions.SECTION_NORMAL.name());
        } else if (ViewOptions.SECTION_NORMAL
                .parse(direction)
                .filter(normal -> normal.lengthSquared() > 0)
                .isPresent()) {
            view.options().set(ViewOptions.SECTION_NORMAL.name(), direction);
        } else {
            throw new IllegalArgumentException("'" + direction + "' points nowhere");
        }
    }

    @Descriptor("Cut at a position from 0 to 1 across the scene")
    public void section(@Descriptor("direction") String direction, @Descriptor("position") String position) {
        double share = ViewOptions.SECTION_POSITION.parse(position);
        section(direction);
        viewer.newestView().options().set(ViewOptions.SECTION_POSITION, share);
    }
}

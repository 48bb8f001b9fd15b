package org.example.turntable;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;

/** Adds {@code spin} to the shell. Any service with these two properties is a command. */
@Component(
        service = SpinCommand.class,
        property = {"osgi.command.scope=turntable", "osgi.command.function=spin"})
public final class SpinCommand {
    private final Viewer viewer;

    @Activate
    public SpinCommand(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    /** Puts every view on the turntable. What this returns is printed, and what it throws fails the command. */
    public String spin(double degreesPerSecond) {
        for (View view : viewer.views()) {
            view.options().set(Turntable.SPEED, degreesPerSecond).set(ViewOptions.NAVIGATION, Turntable.NAME);
        }
        return "spinning at " + degreesPerSecond + " degrees a second";
    }
}

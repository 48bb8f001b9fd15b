package org.example.turntable;

import java.util.List;
import org.joml.Quaternionf;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.PluginName;

/** Spins the model about its up direction. A sideways drag holds it and turns it by hand. */
@Component
@PluginName(Turntable.NAME)
public final class Turntable implements Navigation, OptionProvider {
    static final String NAME = "turntable";
    static final Option<Double> SPEED =
            Option.number("turntable-speed", 30, -720, 720, "Degrees a second by which the turntable spins.");

    @Override
    public List<Option<?>> options() {
        return List.of(SPEED);
    }

    @Override
    public Controller start(NavigationContext context) {
        return new Spin(context);
    }

    private static final class Spin implements Controller {
        private final NavigationContext context;
        private boolean held;
        private float lastX;

        Spin(NavigationContext context) {
            this.context = context;
        }

        @Override
        public void handle(InputEvent event) {
            if (event instanceof InputEvent.Pointer pointer) {
                switch (pointer.kind()) {
                    case PRESS -> held = true;
                    case RELEASE -> held = false;
                    default ->
                        turn(held ? 360 * (pointer.x() - lastX) / context.size().width() : 0);
                }
                lastX = pointer.x();
            }
        }

        @Override
        public boolean advance(double seconds) {
            double speed = held ? 0 : context.options().get(SPEED);
            turn(speed * seconds);
            return speed != 0;
        }

        private void turn(double degrees) {
            if (degrees != 0) {
                context.camera().rotateAboutCenter(new Quaternionf().fromAxisAngleDeg(context.up(), (float) -degrees));
            }
        }
    }
}

package org.vitrine.navigation.fly;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** The {@code fly} navigation, with its speed and the key that switches to it and back. */
@Component
@PluginName(Fly.NAME)
@NeededFor(options = "fly-speed")
public final class Fly implements Navigation, OptionProvider, ActionProvider {
    static final String NAME = "fly";
    static final Option<Double> SPEED =
            Option.number("fly-speed", 1, 1e-4, 100, "Speed of flying, in radii of the scene a second.");

    /** What each view used before the key was pressed. Render thread only. */
    private final Map<View, String> before = new WeakHashMap<>();

    @Override
    public Controller start(NavigationContext context) {
        return new Flight(context);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SPEED);
    }

    @Override
    public List<Action> actions() {
        return List.of(Action.of(NAME, "Shift+F", "Fly with W A S D Q E, or stop", this::toggle));
    }

    private void toggle(View view) {
        String now = view.options().get(ViewOptions.NAVIGATION);
        if (now.equals(NAME)) {
            view.options().set(ViewOptions.NAVIGATION, before.getOrDefault(view, ViewOptions.NAVIGATION.defaultText()));
            view.post(Notice.info("Navigation: " + view.options().get(ViewOptions.NAVIGATION)));
        } else {
            before.put(view, now);
            view.options().set(ViewOptions.NAVIGATION, NAME);
            view.post(Notice.info("Flying: W A S D move, Q and E sink and rise, a drag looks around"));
        }
    }
}

package org.vitrine.shell.internal;

import org.apache.felix.service.command.Descriptor;
import org.vitrine.api.option.Option;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Caller;

/** Commands that read and set the option table, and perform what keys do. */
public final class OptionCommands {
    private final View view;
    private final Viewer viewer;

    OptionCommands(View view, Viewer viewer) {
        this.view = view;
        this.viewer = viewer;
    }

    @Descriptor("List the options with their values")
    public String options() {
        Table table = new Table();
        for (Option<?> option : viewer.options()) {
            table.add(option.name(), view.options().text(option), option.help());
        }
        return table.toString();
    }

    @Descriptor("Tell an option's value")
    public String option(@Argument("OPTION") String name) {
        return view.options().text(find(name));
    }

    @Descriptor("Set an option")
    public void option(@Argument("OPTION") String name, @Argument("SETTING") String value) {
        boolean isFile = viewer.options().stream()
                .anyMatch(option -> option.name().equals(name) && option.type() == Option.Type.FILE);
        view.options().set(name, isFile ? Caller.current().resolve(value) : value);
    }

    @Descriptor("Return an option to its default")
    public void unset(@Argument("OPTION") String name) {
        view.options().reset(find(name).name());
    }

    @Descriptor("Tell the chosen effect")
    public String effect() {
        return view.options().get(ViewOptions.EFFECT);
    }

    @Descriptor("Choose the effect")
    public void effect(@Argument("EFFECT") String name) {
        view.options().set(ViewOptions.EFFECT, name);
    }

    @Descriptor("Tell the chosen stereo mode")
    public String stereo() {
        return view.options().get(ViewOptions.STEREO);
    }

    @Descriptor("Choose the stereo mode, or none")
    public void stereo(@Argument("STEREO") String name) {
        view.options().set(ViewOptions.STEREO, name);
    }

    @Descriptor("Tell the chosen navigation")
    public String navigation() {
        return view.options().get(ViewOptions.NAVIGATION);
    }

    @Descriptor("Choose the navigation, or none")
    public void navigation(@Argument("NAVIGATION") String name) {
        view.options().set(ViewOptions.NAVIGATION, name);
    }

    @Descriptor("List the actions with their keys")
    public String actions() {
        Table table = new Table();
        for (Action action : view.actions()) {
            table.add(action.name(), String.join(" ", action.keys()), action.help());
        }
        return table.toString();
    }

    @Descriptor("Perform an action, as its key would")
    public void perform(@Argument("ACTION") String action) {
        view.perform(action);
    }

    private Option<?> find(String name) {
        return viewer.options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown option '" + name + "'; 'options' lists them"));
    }
}

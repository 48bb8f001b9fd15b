package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** The open tools of one view, which follow the {@code tools} option and the plugins that are there. */
final class ToolSessions implements Tools {
    private record Listed(String name, String title, String icon, boolean isOpen) implements Entry {}

    private final View view;
    private final Registry<Tool> registry;
    private final Map<Plugin<Tool>, Tool.Session> sessions = new LinkedHashMap<>();

    /** Whether anybody looks at the tools. A batch does not, and so never starts one. */
    private boolean wanted;

    private boolean updating;

    ToolSessions(View view, Registry<Tool> registry, boolean watched) {
        this.view = view;
        this.registry = registry;
        this.wanted = watched;
    }

    private static String nameOf(Plugin<Tool> plugin) {
        return plugin.names().get(0);
    }

    private List<String> named() {
        return Stream.of(view.options().get(ViewOptions.TOOLS).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Starts and ends sessions, after a change of options or plugins. Render thread only. */
    void update() {
        List<String> named = named();
        if (updating || (!wanted && named.isEmpty() && sessions.isEmpty())) {
            return;
        }
        updating = true;
        try {
            List<Plugin<Tool>> due = new ArrayList<>(registry.active());
            due.removeIf(plugin -> !named.contains(nameOf(plugin))
                    && !plugin.attempt(tool -> wanted && tool.isInUse(view.options()))
                            .orElse(false));
            keepOnly(due);
            for (Plugin<Tool> plugin : due) {
                if (!sessions.containsKey(plugin)) {
                    plugin.attempt(tool -> tool.open(view)).ifPresent(session -> sessions.put(plugin, session));
                }
            }
        } finally {
            updating = false;
        }
    }

    void keepOnly(List<Plugin<Tool>> kept) {
        for (Plugin<Tool> plugin : List.copyOf(sessions.keySet())) {
            if (!kept.contains(plugin)) {
                Fault.contain(plugin, Objects.requireNonNull(sessions.remove(plugin))::close);
            }
        }
    }

    /** Returns an action for each tool, which opens it or puts it away. Render thread only. */
    List<Action> actions() {
        List<Action> actions = new ArrayList<>();
        for (Plugin<Tool> plugin : registry.active()) {
            String name = nameOf(plugin);
            plugin.attempt(tool -> new Action(
                            name,
                            tool.title(),
                            tool.key().isEmpty() ? List.of() : List.of(tool.key()),
                            unused -> toggle(name)))
                    .ifPresent(actions::add);
        }
        return actions;
    }

    private void toggle(String name) {
        if (all().stream().anyMatch(tool -> tool.name().equals(name) && tool.isOpen())) {
            close(name);
        } else {
            open(name);
        }
    }

    /** Offers an event to the tools, the last to be opened first. Render thread only. */
    boolean handle(InputEvent event) {
        List<Map.Entry<Plugin<Tool>, Tool.Session>> open = new ArrayList<>(sessions.entrySet());
        Collections.reverse(open);
        return open.stream()
                .anyMatch(each -> each.getKey().isUsable()
                        && each.getKey()
                                .attempt(tool -> each.getValue().handle(event))
                                .orElse(false));
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        new LinkedHashMap<>(sessions)
                .forEach((plugin, session) -> Fault.contain(plugin, () -> session.mark(marks::add)));
        return marks;
    }

    private void want() {
        if (!wanted) {
            wanted = true;
            update();
        }
    }

    @Override
    public List<Entry> all() {
        return view.query(() -> {
            want();
            return registry.active().stream()
                    .<Entry>flatMap(plugin -> plugin
                            .attempt(tool ->
                                    new Listed(nameOf(plugin), tool.title(), tool.icon(), sessions.containsKey(plugin)))
                            .stream())
                    .toList();
        });
    }

    private Plugin<Tool> find(String name) {
        want();
        return registry.find(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no tool '" + name + "'; known: " + String.join(", ", registry.names())));
    }

    @Override
    public void open(String name) {
        view.edit(() -> view.options()
                .set(
                        ViewOptions.TOOLS,
                        Stream.concat(named().stream(), Stream.of(nameOf(find(name))))
                                .distinct()
                                .collect(Collectors.joining(","))));
    }

    @Override
    public void close(String name) {
        view.edit(() -> {
            Plugin<Tool> plugin = find(name);
            Tool.Session session = sessions.get(plugin);
            if (session != null) {
                Fault.contain(plugin, session::dismiss);
            }
            view.options()
                    .set(
                            ViewOptions.TOOLS,
                            named().stream()
                                    .filter(other -> !other.equals(nameOf(plugin)))
                                    .collect(Collectors.joining(",")));
        });
    }

    @Override
    public void describe(String name, Panel panel) {
        view.edit(() -> {
            Plugin<Tool> plugin = find(name);
            Tool.Session session = sessions.get(plugin);
            if (session != null) {
                Fault.contain(plugin, () -> session.describe(panel));
            }
        });
    }
}

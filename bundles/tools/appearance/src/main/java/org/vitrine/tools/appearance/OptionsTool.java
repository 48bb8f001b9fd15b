package org.vitrine.tools.appearance;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.option.Option;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** A control for every option of every plugin, by its type. */
@Component
@PluginName("options")
public final class OptionsTool implements Tool {
    /** A search that finds no more options than this explains each. */
    private static final int MOST_EXPLAINED = 4;

    private final Viewer viewer;

    @Activate
    public OptionsTool(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public String title() {
        return "All options";
    }

    @Override
    public Session open(View view) {
        return new Session() {
            private String sought = "";
            private boolean all;

            @Override
            public void describe(Panel panel) {
                panel.text("Find", sought, text -> sought = text.strip().toLowerCase(Locale.ROOT));
                if (sought.isEmpty()) {
                    panel.toggle("Show unchanged ones too", all, on -> all = on);
                    viewer.options().stream()
                            .filter(option -> all || view.options().isSet(option.name()))
                            .forEach(option -> panel.option(option.name(), option));
                } else {
                    describeMatches(sought, panel);
                }
            }
        };
    }

    private void describeMatches(String sought, Panel panel) {
        List<Option<?>> found = viewer.options().stream()
                .filter(option -> (option.name() + " " + option.help())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .toList();
        if (found.isEmpty()) {
            panel.label("No option matches.");
        }
        for (Option<?> option : found) {
            panel.option(option.name(), option);
            if (found.size() <= MOST_EXPLAINED) {
                panel.label(option.help());
            }
        }
    }
}

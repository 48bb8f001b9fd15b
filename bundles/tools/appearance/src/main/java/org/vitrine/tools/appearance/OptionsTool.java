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

            @Override
            public void describe(Panel panel) {
                panel.text("Find", sought, text -> sought = text.toLowerCase(Locale.ROOT));
                List<Option<?>> found = viewer.options().stream()
                        .filter(option -> (option.name() + option.help())
                                .toLowerCase(Locale.ROOT)
                                .contains(sought))
                        .toList();
                for (Option<?> option : found) {
                    panel.option(option.name(), option);
                    if (found.size() <= 4) {
                        panel.label(option.help());
                    }
                }
            }
        };
    }
}

package org.vitrine.tools.measure;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** Measures by clicks on the model. */
@Component
@PluginName("measure")
public final class MeasureTool implements Tool {
    @Override
    public String title() {
        return "Measure";
    }

    @Override
    public String key() {
        return "R";
    }

    @Override
    public String icon() {
        return "1 11 11 1 15 5 5 15 1 11, 3.5 8.5 5.3 10.3, 6 6 7.8 7.8, 8.5 3.5 10.3 5.3";
    }

    @Override
    public boolean isInUse(Options options) {
        return options.get(Measurement.FROM).isPresent()
                || !options.get(Measurement.LIST).isEmpty();
    }

    @Override
    public Session open(View view) {
        return new Measuring(view);
    }
}

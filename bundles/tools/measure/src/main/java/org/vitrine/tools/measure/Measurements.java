package org.vitrine.tools.measure;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;

/** Draws the measurements that the options hold, in windows and pictures alike. */
@Component
@PluginName("measurements")
@NeededFor(options = {"measure-from", "measure-to", "measurements"})
public final class Measurements implements Layer, OptionProvider {
    @Override
    public List<Option<?>> options() {
        return List.of(Measurement.FROM, Measurement.TO, Measurement.LIST);
    }

    @Override
    public Phase phase() {
        return Phase.FINISH;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(Measurement.FROM).isPresent()
                || !options.get(Measurement.LIST).isEmpty();
    }

    @Override
    public void draw(Frame frame) {
        Lengths lengths = Lengths.of(frame.scene());
        frame.options()
                .get(Measurement.FROM)
                .ifPresent(start -> frame.add(Mark.dot(frame.scene().toWorld(start))));
        try {
            Measurement.all(frame.options()).forEach(each -> each.mark(frame.scene(), lengths, frame::add));
        } catch (IllegalArgumentException mistyped) {
            frame.fail(String.valueOf(mistyped.getMessage()));
        }
    }
}

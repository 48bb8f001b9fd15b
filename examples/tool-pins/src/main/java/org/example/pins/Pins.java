package org.example.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3fc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** Puts a labelled pin on the model at each click. Open it from the toolbar, or with {@code --tools pins}. */
@Component
@PluginName("pins")
public final class Pins implements Tool {
    @Override
    public String title() {
        return "Pins";
    }

    @Override
    public String icon() {
        return "o 8 5 3, 8 8 8 15";
    }

    @Override
    public Session open(View view) {
        return new Pinning(view);
    }

    private record Pin(Vector3fc point, String text) {}

    private static final class Pinning implements Session {
        private final View view;
        private final List<Pin> pins = new ArrayList<>();
        private String text = "Here";

        Pinning(View view) {
            this.view = view;
        }

        @Override
        public void describe(Panel panel) {
            panel.text("Text", text, typed -> text = typed);
            panel.fact("Pins", Integer.toString(pins.size()));
            panel.button("Clear", () -> {
                pins.clear();
                view.requestFrame();
            });
        }

        @Override
        public boolean handle(InputEvent event) {
            if (event instanceof InputEvent.Pointer pointer && pointer.kind() == InputEvent.Pointer.Kind.CLICK) {
                view.pickAtPointer().ifPresent(pick -> pins.add(new Pin(pick.point(), text)));
                view.requestFrame();
                return true;
            }
            return false;
        }

        @Override
        public void mark(Consumer<Mark> marks) {
            for (Pin pin : pins) {
                marks.accept(Mark.dot(pin.point()));
                marks.accept(Mark.label(pin.point(), pin.text()));
            }
        }
    }
}

package org.vitrine.shell.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.felix.service.command.Descriptor;
import org.vitrine.api.format.Messages;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.tool.Controls;
import org.vitrine.api.view.View;

/** Commands that read and work the panel of any tool. */
public final class ToolCommands {
    private final View view;

    ToolCommands(View view) {
        this.view = view;
    }

    @Descriptor("List the tools; 'perform NAME' opens one or puts it away")
    public String tools() {
        Table table = new Table();
        view.tools().all().forEach(tool -> table.add(tool.name(), tool.title(), tool.isOpen() ? "open" : ""));
        return table.toString();
    }

    @Descriptor("Open a tool, and tell what its panel shows")
    public String panel(@Argument("TOOL") String tool) {
        return Controls.of(view, tool).lines().stream()
                .flatMap(String::lines)
                .map(Messages::printable)
                .collect(Collectors.joining("\n"));
    }

    @Descriptor("Press a button of a tool's panel")
    public void panel(@Argument("TOOL") String tool, @Argument("BUTTON") String button) {
        Controls.of(view, tool).press(button);
    }

    @Descriptor("Set a control of a tool's panel")
    public void panel(
            @Argument("TOOL") String tool, @Argument("CONTROL") String control, @Argument("VALUE") String value) {
        Controls.of(view, tool).set(control, value);
    }

    @Descriptor("Click at a pixel, counted from the top left, as a tool's user would")
    public void click(@Argument("X") float x, @Argument("Y") float y) {
        for (InputEvent.Pointer.Kind kind : List.of(InputEvent.Pointer.Kind.PRESS, InputEvent.Pointer.Kind.RELEASE)) {
            view.send(new InputEvent.Pointer(kind, x, y, InputEvent.Button.LEFT, Set.of()));
        }
    }
}

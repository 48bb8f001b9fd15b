package org.example.turntable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.view.View;
import org.vitrine.launcher.junit.PluginTester;

class TurntableTest {
    @RegisterExtension
    final PluginTester plugin = PluginTester.of("target/navigation-turntable.jar");

    @Test
    void aDragAcrossHalfTheViewMakesHalfATurn() {
        View view = plugin.view();
        view.options().set("turntable-speed", "0").set("navigation", "turntable");
        Vector3f before = view.camera().side();
        view.send(pointer(InputEvent.Pointer.Kind.PRESS, 80));
        view.send(pointer(InputEvent.Pointer.Kind.MOVE, 240));
        assertEquals(-1, view.camera().side().dot(before), 1e-4);
    }

    private static InputEvent pointer(InputEvent.Pointer.Kind kind, float x) {
        return new InputEvent.Pointer(kind, x, 120, InputEvent.Button.LEFT, Set.of());
    }
}

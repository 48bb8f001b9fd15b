package org.example.pins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.material.Image;
import org.vitrine.api.tool.Controls;
import org.vitrine.launcher.junit.Pictures;
import org.vitrine.launcher.junit.PluginTester;

class PinsTest {
    @RegisterExtension
    final PluginTester plugin = PluginTester.of("target/tool-pins.jar");

    @Test
    void aClickOnTheModelAddsAPinUntilItIsCleared() {
        Controls panel = Controls.of(plugin.view(), "pins");
        Image bare = plugin.view().render();

        plugin.click(2, 2);
        plugin.click(160, 120);
        assertEquals("1", panel.get("Pins"));
        assertTrue(Pictures.differingShare(bare, plugin.view().render()) > 0);

        panel.press("Clear");
        assertEquals("0", panel.get("Pins"));
        assertEquals(0, Pictures.differingShare(bare, plugin.view().render()));
    }
}

package org.example.toon;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.launcher.junit.PluginTester;

class ToonEffectTest {
    @RegisterExtension
    final PluginTester plugin = PluginTester.of("target/effect-toon.jar");

    @Test
    void shadesASphereInBands() throws IOException {
        plugin.view().options().set("effect", "toon").set("toon-bands", "4");
        plugin.assertPicture("four-bands");
    }
}

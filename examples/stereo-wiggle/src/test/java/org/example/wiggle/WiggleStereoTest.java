package org.example.wiggle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.material.Image;
import org.vitrine.api.view.View;
import org.vitrine.launcher.junit.Pictures;
import org.vitrine.launcher.junit.PluginTester;

class WiggleStereoTest {
    @RegisterExtension
    final PluginTester plugin = PluginTester.of("target/stereo-wiggle.jar");

    @Test
    void looksFromBesideTheCamera() {
        View view = plugin.view();
        view.options().set("eye-separation", "0.5");
        Image between = view.render();
        view.options().set("stereo", "wiggle");
        assertTrue(Pictures.differingShare(between, view.render()) > 0);
    }
}

package org.example.heightmap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.launcher.junit.PluginTester;

class HeightmapFormatTest {
    @RegisterExtension
    final PluginTester plugin = PluginTester.of("target/format-heightmap.jar");

    @Test
    void makesTwoTrianglesOfEachCell() throws IOException {
        Scene hills = plugin.vitrine().loader().load("hills.pgm", LoadOptions.defaults());
        assertEquals(96, SceneFacts.of(hills).triangles());
    }
}

package org.example.embedding;

import java.io.IOException;
import java.nio.file.Path;
import org.vitrine.api.Color;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** Builds a shape and renders it. */
public final class First {
    private First() {}

    public static void main(String[] args) throws IOException {
        Node ring = Shapes.torus(2, 0.7f).setMaterial(PhysicalMaterial.of(Color.rgb(0xFFC857), 1, 0.25f));
        try (Vitrine vitrine = Vitrine.start();
                View view = vitrine.viewer().openHeadless()) {
            view.show(ring);
            view.snapshot(Path.of(args.length > 0 ? args[0] : "ring.png"));
        }
    }
}

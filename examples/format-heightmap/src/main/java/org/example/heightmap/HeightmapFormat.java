package org.example.heightmap;

import java.io.IOException;
import java.nio.IntBuffer;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/** Shows a greyscale PGM picture as terrain: a vertex for each pixel, higher where it is brighter. */
@Component
@PluginName("heightmap")
@FileSuffixes("pgm")
public final class HeightmapFormat implements SceneFormat {
    /** How high white is, as a share of the longer side. */
    private static final float RELIEF = 0.25f;

    @Override
    public boolean recognizes(SceneSource source) {
        return Pgm.hasMagic(source.head());
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Pgm picture = new Pgm(source);
        Geometry terrain = Geometry.builder()
                .positions(positions(picture))
                .indices(triangles(picture))
                .build();
        return new Scene(new Node("terrain", Mesh.triangles(terrain)));
    }

    private static float[] positions(Pgm picture) throws IOException {
        float top = RELIEF * (Math.max(picture.width(), picture.height()) - 1);
        float[] xyz = new float[3 * picture.width() * picture.height()];
        int at = 0;
        for (int row = 0; row < picture.height(); row++) {
            for (int column = 0; column < picture.width(); column++) {
                xyz[at++] = column;
                xyz[at++] = top * picture.nextBrightness();
                xyz[at++] = row;
            }
        }
        return xyz;
    }

    private static int[] triangles(Pgm picture) {
        int width = picture.width();
        IntBuffer indices = IntBuffer.allocate(6 * (width - 1) * (picture.height() - 1));
        for (int row = 0; row + 1 < picture.height(); row++) {
            for (int corner = row * width; corner + 1 < (row + 1) * width; corner++) {
                indices.put(corner).put(corner + width).put(corner + 1);
                indices.put(corner + 1).put(corner + width).put(corner + width + 1);
            }
        }
        return indices.array();
    }
}

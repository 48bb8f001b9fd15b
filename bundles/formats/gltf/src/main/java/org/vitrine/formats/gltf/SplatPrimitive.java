package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Splats;

/** Reads the points of {@code KHR_gaussian_splatting}. */
final class SplatPrimitive {
    static final String EXTENSION = "KHR_gaussian_splatting";

    private SplatPrimitive() {}

    /** Returns a node that has the splats and their centres. */
    static Node read(SceneSource source, Json attributes, Accessors accessors) throws IOException {
        List<Attribute> columns = new ArrayList<>(List.of(accessors.get(attributes.index("POSITION"), 3, 3)));
        List<String> names = new ArrayList<>(List.of("SCALE", "ROTATION", "OPACITY"));
        for (int degree = 0;
                degree <= 3 && (degree == 0 || attributes.has(EXTENSION + ":SH_DEGREE_" + degree + "_COEF_0"));
                degree++) {
            for (int coefficient = 0; coefficient <= 2 * degree; coefficient++) {
                names.add("SH_DEGREE_" + degree + "_COEF_" + coefficient);
            }
        }
        int count = columns.get(0).count();
        for (String name : names) {
            columns.add(accessors.get(attributes.index(EXTENSION + ":" + name), 1, 4));
            if (columns.get(columns.size() - 1).count() < count) {
                throw new Fault("the splats' " + name + " has too few values");
            }
        }
        Splats splats = new Splats(source, count, columns.size() - 5);
        Attribute turns = columns.get(2);
        Attribute shades = columns.get(4);
        for (int i = 0; i < count; i++) {
            columns.get(0).get(i, splats.position);
            columns.get(1).get(i, splats.scale);
            splats.rotation.set(turns.get(i, 0), turns.get(i, 1), turns.get(i, 2), turns.get(i, 3));
            splats.setColor(
                    shades.get(i, 0),
                    shades.get(i, 1),
                    shades.get(i, 2),
                    columns.get(3).get(i, 0));
            for (int h = 0; h < splats.harmonics.length; h++) {
                splats.harmonics[h] = columns.get(5 + h / 3).get(i, h % 3);
            }
            splats.add();
        }
        Scene scene = splats.toScene();
        return scene.root()
                .setPosition((float) scene.origin().x(), (float) scene.origin().y(), (float)
                        scene.origin().z());
    }
}

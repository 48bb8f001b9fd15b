package org.vitrine.api.build;

import java.util.List;
import java.util.Locale;
import org.vitrine.api.scene.Node;

/** Times the builder on loose triangles: {@code WeldingBenchmark [TRIANGLES...]}. It prints the best of three runs. */
public final class WeldingBenchmark {
    private WeldingBenchmark() {}

    /** Runs a million and ten million triangles unless other counts are given. */
    public static void main(String[] args) {
        for (String count : args.length > 0 ? List.of(args) : List.of("1000000", "10000000")) {
            VertexList loose = terrain((int) Math.ceil(Math.sqrt(Double.parseDouble(count) / 2)));
            double best = Double.MAX_VALUE;
            int vertices = 0;
            for (int run = 0; run < 3; run++) {
                long start = System.nanoTime();
                Node root = new SceneBuilder().addTriangles(loose).finish();
                best = Math.min(best, (System.nanoTime() - start) / 1e9);
                vertices = root.children().get(0).mesh().geometry().vertexCount();
            }
            System.out.printf(
                    Locale.ROOT, "%,d triangles to %,d vertices in %.2f s%n", loose.count() / 3, vertices, best);
        }
    }

    private static VertexList terrain(int side) {
        VertexList loose = new VertexList();
        int[] corners = {0, 1, 3, 0, 3, 2};
        for (int cell = 0; cell < side * side; cell++) {
            for (int corner : corners) {
                int x = cell % side + corner % 2;
                int y = cell / side + corner / 2;
                loose.add(x, y, (float) (5 * Math.sin(0.1 * x) * Math.cos(0.07 * y)));
            }
        }
        return loose;
    }
}

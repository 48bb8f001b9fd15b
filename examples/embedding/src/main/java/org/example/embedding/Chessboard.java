package org.example.embedding;

import org.vitrine.api.Color;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** Sixty-four squares that share one mesh. A square lights up under the pointer, and a click moves the pawn there. */
public final class Chessboard {
    private static final Material LIGHT = PhysicalMaterial.of(Color.rgb(0xE8DCC0), 0, 0.4f);
    private static final Material DARK = PhysicalMaterial.of(Color.rgb(0x5A3B26), 0, 0.4f);
    private static final Material LIT = PhysicalMaterial.of(Color.rgb(0x4FA3FF), 0, 0.4f);

    private Chessboard() {}

    public static void main(String[] args) throws InterruptedException {
        try (Vitrine vitrine = Vitrine.start();
                View view = vitrine.viewer().openWindow()) {
            show(view);
            view.awaitClose();
        }
    }

    static void show(View view) {
        Node slab = Shapes.box(1, 0.2f, 1);
        Node pawn = new Node("pawn")
                .setMaterial(PhysicalMaterial.of(Color.rgb(0xC0392B), 0, 0.2f))
                .add(Shapes.cone(0.7f, 1.1f))
                .add(Shapes.sphere(0.45f).setPosition(0, 1, 0))
                .setPosition(4, 0.1f, -1);
        Node board = new Node("board").add(pawn);
        for (int i = 0; i < 64; i++) {
            int file = i % 8;
            int rank = i / 8;
            Material own = (file + rank) % 2 == 0 ? DARK : LIGHT;
            Node square = new Node(Character.toString('a' + file) + (rank + 1))
                    .setPosition(file, 0, -rank)
                    .setMaterial(own)
                    .add(slab);
            board.add(square);
            // Callbacks run on the render thread, so they may change the scene directly.
            view.onPick(square, event -> {
                switch (event.kind()) {
                    case ENTER -> square.setMaterial(LIT);
                    case LEAVE -> square.setMaterial(own);
                    case CLICK -> pawn.setPosition(file, 0.1f, -rank);
                    default -> {}
                }
            });
        }
        view.show(board);
    }
}

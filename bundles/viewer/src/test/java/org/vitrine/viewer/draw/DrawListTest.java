package org.vitrine.viewer.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

class DrawListTest {
    private final Node root = new Node();

    private DrawList list() {
        return new DrawList(root, Placement.BY_STATE, null, DrawList.Styling.NONE);
    }

    @Test
    void aListThatFollowsMovesEqualsANewOne() {
        Random random = new Random(3);
        Node shared = Shapes.box(1);
        List<Node> groups = new ArrayList<>(List.of(root));
        for (int i = 0; i < 60; i++) {
            Node group = new Node().add(shared);
            groups.get(random.nextInt(groups.size())).add(group);
            groups.add(group);
        }
        groups.add(shared);
        DrawList kept = list();
        for (int round = 0; round < 100; round++) {
            Node moved = groups.get(random.nextInt(groups.size()));
            moved.setPosition(random.nextInt(9), random.nextInt(9), random.nextInt(9));
            assertThat(kept.follow(List.of(moved))).isTrue();
            assertThat(kept.meshes().stream().map(Placement::bounds).toList())
                    .isEqualTo(list().meshes().stream().map(Placement::bounds).toList());
            assertThat(kept.bounds()).isEqualTo(list().bounds());
        }
    }

    @Test
    void aMoveLeavesTheOtherPlacementsAlone() {
        Node moved = Shapes.box(1);
        root.add(Shapes.box(2)).add(moved);
        DrawList kept = list();
        Placement other = kept.meshes().get(0);
        kept.follow(List.of(moved.setPosition(5, 0, 0)));
        assertThat(kept.meshes().get(0)).isSameAs(other);
        assertThat(kept.bounds().maxX()).isEqualTo(5.5f);
    }
}

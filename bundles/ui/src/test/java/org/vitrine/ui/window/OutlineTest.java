package org.vitrine.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.operations.Visibility;

class OutlineTest {
    private static final int MANY = 200_000;

    private final Node wheel = new Node("Wheel").add(new Node("Hub")).add(new Node("Tyre"));
    private final Node root = new Node().add(new Node("Front").add(wheel)).add(new Node("Rear").add(wheel));

    @Test
    void eachUseOfASharedNodeFoldsByItself() {
        Outline outline = new Outline(root);
        outline.toggle(outline.rows().get(1));
        assertThat(labels(outline)).containsExactly("Front", " Wheel", "Rear", " Wheel", "  Hub", "  Tyre");

        assertThat(outline.reveal(NodePath.require(root, "Front::Wheel::Tyre"))).isEqualTo(3);
    }

    @Test
    void rowsFollowEditsAndKeepTheirFolds() {
        Outline outline = new Outline(root);
        outline.toggle(outline.rows().get(0));
        root.add(new Node("Roof"));
        wheel.set(Node.Flag.HIDDEN, true).remove(wheel.children().get(0));
        outline.refresh();

        assertThat(labels(outline)).containsExactly("Front", "Rear", " Wheel", "  Tyre", "Roof");
        assertThat(outline.rows()).map(Outline.Branch::isOutOfSight).containsExactly(false, false, true, true, false);
    }

    @Test
    void aNamedNodeAndItsNamelessMeshAreOnePart() {
        Node mesh = new Node().setMesh(Shapes.box(1).mesh());
        Node vase = new Node("Vase").add(mesh);
        Node top = new Node().add(vase);

        assertThat(labels(new Outline(top))).containsExactly("Vase");
        assertThat(Outline.part(NodePath.of(top).to(vase).to(mesh)).node()).isSameAs(vase);
    }

    @Test
    void aLoneNamelessGroupGetsNoRow() {
        Node solid = new Node().setMesh(Shapes.box(1).mesh());
        Node nut = new Node("Nut").add(new Node().add(solid));
        Node shape = new Node().add(nut).add(new Node("Rod"));
        Node top = new Node().add(new Node("Clamp").add(new Node().add(shape)));
        Outline outline = new Outline(top);
        assertThat(labels(outline)).containsExactly("Clamp", " Nut", " Rod");

        NodePath picked = Placement.meshes(top).get(0).path();
        assertThat(outline.reveal(picked)).isEqualTo(1);
        assertThat(Outline.part(picked)).isEqualTo(outline.rows().get(1).path);

        shape.add(new Node("Washer"));
        outline.refresh();
        assertThat(labels(outline)).containsExactly("Clamp", " Nut", " Rod", " Washer");
    }

    @Test
    void aWideTreeStartsFoldedAndADeepOneNeedsNoStack() {
        Node wide = new Node("Wide");
        Node deep = new Node("Deep");
        for (int i = 0; i < MANY; i++) {
            wide.add(new Node("part " + i));
            deep = new Node("level").add(deep);
        }
        Node top = new Node().add(wide).add(deep);
        Outline outline = new Outline(top);
        assertThat(outline.rows()).hasSize(2);

        NodePath bottom = NodePath.of(top).to(deep);
        while (!bottom.node().children().isEmpty()) {
            bottom = bottom.to(bottom.node().children().get(0));
        }
        assertThat(outline.reveal(NodePath.require(top, "Wide::part 199999"))).isEqualTo(MANY);
        assertThat(outline.reveal(bottom)).isEqualTo(2 * MANY + 1);
    }

    @Test
    void isolatingKeepsEveryChosenBranchWhole() {
        Node a = new Node("A").add(new Node("A1")).add(new Node("A2"));
        Node top = new Node()
                .add(a)
                .add(new Node("B").add(new Node("B1")).add(new Node("B2")))
                .add(new Node("C"));
        Visibility.isolate(Stream.of("A", "A::A1", "B::B2")
                .map(path -> NodePath.require(top, path))
                .toList());

        assertThat(top.descendants())
                .filteredOn(node -> node.is(Node.Flag.HIDDEN))
                .map(Node::name)
                .containsExactlyInAnyOrder("B1", "C");
    }

    private static List<String> labels(Outline outline) {
        return outline.rows().stream()
                .map(row -> " ".repeat(row.depth) + Outline.label(row.path.node()))
                .toList();
    }
}

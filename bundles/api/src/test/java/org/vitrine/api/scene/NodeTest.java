package org.vitrine.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Color;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Palette;

class NodeTest {
    private static final Mesh UNIT = Mesh.triangles(
            Geometry.builder().positions(0, 0, 0, 1, 0, 0, 0, 1, 0).build());

    private final Node hub = new Node("Hub", UNIT);
    private final Node wheel = new Node("Wheel").add(hub);
    private final Node car = new Node("Car").add(new Node().add(wheel)).add(new Node("Door", UNIT));

    @Test
    void transformsComeFirstThenTheMatrixThenThePosition() {
        Node node = new Node()
                .addTransform(Transform.translating(1, 0, 0))
                .addTransform(Transform.scaling(2, 2, 2))
                .setLocalMatrix(new Matrix4f().scaling(10))
                .setPosition(0, 5, 0);
        new Node().setPosition(0, 0, 7).add(node);
        assertThat(node.worldMatrix(new Matrix4f()).transformPosition(new Vector3f()))
                .isEqualTo(new Vector3f(20, 5, 7));
    }

    @Test
    void aSharedNodeInheritsAlongEachPath() {
        Palette palette = new Palette();
        Material red = ClassicMaterial.of(Color.of(1, 0, 0));
        Material blue = ClassicMaterial.of(Color.of(0, 0, 1));
        Node root = new Node()
                .setMaterial(red)
                .add(new Node().add(hub))
                .add(new Node()
                        .setMaterial(palette, palette.add(red))
                        .setEffect(Effect.named("x"))
                        .add(hub));
        palette.set(0, blue);
        assertThat(Placement.meshes(root)).extracting(Placement::material).containsExactly(red, blue);
        assertThat(Placement.meshes(root)).extracting(Placement::effect).containsExactly(null, Effect.named("x"));
        assertThat(root.descendants()).hasSize(3);
        assertThatThrownBy(() -> root.setMaterial(palette, 1)).hasMessage("palette of 1 materials has no index 1");
    }

    @Test
    void aCycleIsRefusedByName() {
        assertThatThrownBy(() -> hub.add(car)).hasMessage("adding node 'Car' to node 'Hub' would make a cycle");
        assertThatThrownBy(() -> hub.add(hub)).isInstanceOf(IllegalArgumentException.class);
        assertThat(hub.children()).isEmpty();
    }

    @Test
    void aVeryDeepTreeOverflowsNothing() {
        Node root = new Node();
        Node tip = root;
        for (int i = 0; i < 50_000; i++) {
            Node next = new Node().setPosition(1, 0, 0);
            tip.add(next);
            tip = next;
        }
        tip.add(hub);
        assertThat(root.deepCopy().bounds().maxX()).isEqualTo(50_001);
        assertThat(Placement.meshes(root).get(0).path()).isEqualTo(NodePath.require(root, "Hub"));
        assertThat(root.dump().lines()).hasSize(50_002);
    }

    @Test
    void boundsAreCachedAndFollowChangesBelow() {
        assertThat(car.bounds()).isSameAs(car.bounds()).isEqualTo(new Bounds(0, 0, 0, 1, 1, 0));
        hub.setPosition(0, 0, 4);
        assertThat(car.bounds().maxZ()).isEqualTo(4);
        wheel.set(Node.Flag.HIDDEN, true);
        assertThat(car.bounds().maxZ()).isZero();
    }

    @Test
    void findsPathsSkippingUnnamedNodesAndEmptySteps() {
        assertThat(car.find("Car::Wheel::Hub")).contains(hub);
        assertThat(car.find("::Wheel::::Hub")).contains(hub);
        assertThat(car.find(List.of("Wheel"))).contains(wheel);
        assertThat(car.find("Hub")).isEmpty();
        assertThat(NodePath.require(car, "Wheel::Hub")).hasToString("Car::Wheel::Hub");
        assertThatThrownBy(() -> car.get("Boot")).hasMessage("no node at 'Boot'");
    }

    @Test
    void copiesShareCopyOrLeaveOutChildren() {
        assertThat(car.copy().children()).isEqualTo(car.children());
        assertThat(car.copyWithoutChildren().children()).isEmpty();
        assertThat(car.deepCopy().find("Wheel::Hub").orElseThrow())
                .isNotSameAs(hub)
                .extracting(Node::mesh)
                .isSameAs(UNIT);
        assertThat(car.only("Door").children()).extracting(Node::name).containsExactly("Door");
        assertThat(car.allExcept("Door").children()).extracting(Node::name).containsExactly("");
        assertThat(car.get("Wheel").children()).containsExactly(hub);
        assertThat(car.get("Wheel::Hub", "Door").children())
                .extracting(Node::name)
                .containsExactly("Hub", "Door");
        assertThat(car.except("Wheel::Hub").dump()).isEqualTo("Car\n  (unnamed)\n    Wheel\n  Door: 1 triangles\n");
        assertThat(wheel.children()).containsExactly(hub);
    }

    @Test
    void listenersHearChangesUntilTheyAreClosed() {
        List<String> heard = new ArrayList<>();
        Subscription listening = hub.onChange(node -> heard.add(node.name()));
        hub.setName("Axle");
        listening.close();
        hub.setName("Pin");
        assertThat(heard).containsExactly("Axle");
    }

    @Test
    void factsCountEveryInstanceInTheFilesCoordinates() {
        car.add(new Node()
                .setTransform(Transform.rotating(new Vector3f(0, 0, 1), 45))
                .add(hub));
        SceneFacts facts = SceneFacts.of(new Scene(car).setOrigin(new Vector3d(5e6, 0, 0)));
        assertThat(facts.triangles()).isEqualTo(3);
        assertThat(facts.area()).isCloseTo(1.5, within(1e-6));
        assertThat(facts.min().x).isCloseTo(5e6 - Math.sqrt(0.5), within(1e-6));
        assertThat(facts.max().y).isEqualTo(1);
    }
}

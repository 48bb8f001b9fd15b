package org.vitrine.deploy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

class ShaderTrialTest {
    private final List<Painting> paintings = new CopyOnWriteArrayList<>();
    private final View view =
            fake(View.class, (self, method, given) -> Subscription.adding(paintings, (Painting) given[0]));
    private final Viewer viewer = fake(Viewer.class, (self, method, given) -> List.of(view));

    private static <T> T fake(Class<T> type, InvocationHandler answer) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answer));
    }

    @Test
    void aTrialLeavesTheViewOnceItIsDrawn() {
        ShaderTrial.start(viewer, "paint.frag");
        assertThat(paintings).hasSize(1);

        paintings.get(0).paint(fake(Painter.class, (self, method, given) -> self));
        assertThat(paintings).isEmpty();
    }

    @Test
    void soDoesOneThatFails() {
        ShaderTrial.start(viewer, "paint.frag");
        Painter refusing = fake(Painter.class, (self, method, given) -> {
            throw new ShaderException("no such thing");
        });

        assertThatThrownBy(() -> paintings.get(0).paint(refusing)).isInstanceOf(ShaderException.class);
        assertThat(paintings).isEmpty();
    }
}

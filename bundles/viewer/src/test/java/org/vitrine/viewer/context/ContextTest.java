package org.vitrine.viewer.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextTest {
    @Test
    void workHoldsTheLockAndAFailureGivesItBack() {
        try (FakeContext context = new FakeContext("")) {
            assertThat(context.call(() -> context.call(context.lock::getHoldCount)))
                    .isOne();
            assertThatThrownBy(() -> context.run(() -> Integer.parseInt("bad")))
                    .isInstanceOf(NumberFormatException.class);
            assertThat(context.lock.isLocked()).isFalse();
        }
    }

    @Test
    void theLockIsFreeWhileAFrameWaitsForThePlatformThread() {
        try (FakeContext context = new FakeContext("")) {
            context.run(() -> {
                Context.onPlatformThread(
                        () -> assertThat(context.lock.isLocked()).isFalse());
                assertThat(context.lock.isHeldByCurrentThread()).isTrue();
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"46,46", "44,43", "42,42", "41,41", "33,33", "32,0"})
    void aDriverThatGrantsExactlyWhatIsAskedGivesAllTheFeaturesItHas(int newest, int granted) {
        assertThat(GlVersion.firstGranted(GlVersion.ALL, version -> {
                    int asked = 10 * version.major() + version.minor();
                    return asked <= newest ? asked : 0;
                }))
                .isEqualTo(granted);
    }

    @Test
    void x11ComesBeforeWaylandUnlessTheUserSaysOtherwise() {
        Map<String, String> environment = new HashMap<>(Map.of("WAYLAND_DISPLAY", "wayland-0"));
        assertThat(GlfwPump.unixPlatforms(environment)).containsExactly(GLFW_PLATFORM_WAYLAND);
        environment.put("DISPLAY", ":0");
        assertThat(GlfwPump.unixPlatforms(environment)).containsExactly(GLFW_PLATFORM_X11, GLFW_PLATFORM_WAYLAND);
        environment.put("VITRINE_WINDOW_SYSTEM", "wayland");
        assertThat(GlfwPump.unixPlatforms(environment)).containsExactly(GLFW_PLATFORM_WAYLAND);
        environment.put("VITRINE_WINDOW_SYSTEM", "mir");
        assertThatThrownBy(() -> GlfwPump.unixPlatforms(environment)).hasMessageContaining("x11 or wayland");
    }
}

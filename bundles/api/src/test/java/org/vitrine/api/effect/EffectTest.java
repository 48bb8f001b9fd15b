package org.vitrine.api.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EffectTest {
    private static final Pass PASS = Pass.of(Shader.fragment("any", "void main() {}"));

    @Test
    void aPassRunsWhereAKeyMatchesOrNeitherHasKeys() {
        Pass keyed = PASS.withKey("step", "depth").withKey("quality", "high");
        assertThat(PASS.runsIn(Stage.DEFAULT)).isTrue();
        assertThat(PASS.runsIn(Stage.DEFAULT.withKey("step", "depth"))).isFalse();
        assertThat(keyed.runsIn(Stage.DEFAULT)).isFalse();
        assertThat(keyed.runsIn(Stage.DEFAULT.withKey("step", "depth"))).isTrue();
        assertThat(keyed.runsIn(Stage.DEFAULT.withKey("step", "shadow"))).isFalse();
    }

    @Test
    void theFirstTechniqueThatTheDriverSupportsIsChosen() {
        Technique modern = Technique.of(PASS).requiring(GpuFeature.COMPUTE);
        Technique plain = Technique.of(PASS);
        Effect effect = Effect.of("glow", List.of(modern, plain));
        assertThat(effect.technique(Set.of(GpuFeature.COMPUTE))).isSameAs(modern);
        assertThat(effect.technique(Set.of())).isSameAs(plain);
        assertThatThrownBy(() -> Effect.of("glow", List.of(modern)).technique(Set.of()))
                .hasMessage("effect 'glow' needs compute (OpenGL 4.3), which this driver lacks");
        assertThat(GpuFeature.SHADER_IMAGES.isIn(4, 2)).isTrue();
        assertThat(GpuFeature.SHADER_IMAGES.isIn(4, 1)).isFalse();
    }
}

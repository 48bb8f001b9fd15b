package org.vitrine.viewer.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
    private final Pace pace = new Pace();

    @Test
    void compilingShadersDoesNotMakeASceneSlow() {
        pace.drew(false, 305, 300);
        pace.moved();

        assertThat(pace.startFrame(true)).isFalse();
    }

    @Test
    void theLimitOnFramesLetsEveryScreenRunAtItsOwnRate() {
        for (int hertz : new int[] {60, 144, 240, 500}) {
            assertThat(1e9 / Pace.shortestNanos(hertz)).isBetween((double) hertz, 600.0);
        }
        assertThat(Pace.shortestNanos(0)).isEqualTo(Pace.shortestNanos(60));
    }

    @Test
    void aQuickSceneIsNeverDrafted() {
        pace.drew(false, 5, 0);
        pace.moved();
        assertThat(pace.startFrame(true)).isFalse();
    }

    @Test
    void aSlowSceneSettlesOnDraftsThatFitAndThenReturnsInFull() {
        double fixedMillis = 10;
        double sceneMillis = 400;
        pace.drew(false, fixedMillis + sceneMillis, 0);
        for (int frame = 0; frame < 20; frame++) {
            pace.moved();
            assertThat(pace.startFrame(true)).isTrue();
            pace.drew(true, fixedMillis + sceneMillis * pace.detail(), 0);
        }
        assertThat(fixedMillis + sceneMillis * pace.detail()).isBetween(15.0, 1000.0 / 30);
        assertThat(pace.nanosUntilFull(true)).isEqualTo(Long.MAX_VALUE);
        assertThat(pace.nanosUntilFull(false)).isLessThan(200_000_000);
    }
}

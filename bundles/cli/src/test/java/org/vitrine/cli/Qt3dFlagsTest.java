package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Qt3dFlagsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            -stereo-hw hardware ''
            -stereo-lr left-right ''
            -stereo-bt bottom-top ''
            -stereo-stretched-rl stretched-right-left ''
            -stereo-nhd left-right 1280,360
            -stereo-vga-rl right-left 1280,480
            -stereo-wvga-tb top-bottom 800,960
            -stereo-720p-bt bottom-top 1280,1440
            """)
    void aFlagChoosesTheModeAndSizesThePictureForBothEyes(String flag, String mode, String resolution) {
        Map<String, String> options = Qt3dFlags.options(List.of("-stereo-vga", "-other", flag));
        assertThat(options).containsEntry("stereo", mode);
        assertThat(options.getOrDefault("resolution", "")).isEqualTo(resolution);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-stereo-", "-stereo-stretched", "-stereo-vga-", "-stereo-vgalr", "-stereo-xx"})
    void anUnknownFlagIsNamed(String flag) {
        assertThatThrownBy(() -> Qt3dFlags.options(List.of(flag))).hasMessageContaining(flag + ";");
        assertThatThrownBy(() -> Qt3dFlags.ofEnvironment(Map.of("QT3D_OPTIONS", "-other " + flag)))
                .hasMessageStartingWith("QT3D_OPTIONS: unknown flag " + flag);
    }
}

package org.vitrine.viewer.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.viewer.context.Devices.Device;
import org.vitrine.viewer.context.Devices.Kind;

class DevicesTest {
    private static final Device BROKEN = new Device(Kind.CARD, () -> {
        throw new GraphicsUnavailableException("no permission");
    });

    private final List<FakeContext> opened = new ArrayList<>();
    private final Devices devices = new Devices(
            List.of(
                    BROKEN,
                    device(Kind.CARD, "Intel UHD 630"),
                    device(Kind.CARD, "RTX 4090"),
                    device(Kind.CARD, "RTX 4090"),
                    device(Kind.DEFAULT, "Intel UHD 630"),
                    device(Kind.SOFTWARE, "llvmpipe")),
            Context::system);

    private Device device(Kind kind, String name) {
        return new Device(kind, () -> {
            opened.add(new FakeContext(name));
            return opened.get(opened.size() - 1);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "auto,Intel UHD 630,1",
        "software,llvmpipe,1",
        "rtx,RTX 4090,2",
        "4090,RTX 4090,2",
        "2,RTX 4090,3",
        "3,llvmpipe,5"
    })
    void opensWhatIsChosenAndClosesWhatItTriedOnTheWay(String choice, String name, int tried) {
        Context chosen = devices.open(choice);

        assertThat(chosen.system()).isEqualTo(name);
        assertThat(opened).hasSize(tried).allMatch(context -> context.destroyed == (context != chosen));
    }

    @Test
    void anUnknownChoiceListsTheKnownOnes() {
        assertThat(devices.describe()).isEqualTo("0 Intel UHD 630; 1 RTX 4090; 2 RTX 4090; 3 llvmpipe");
        assertThatThrownBy(() -> devices.open("radeon")).hasMessageEndingWith("known: " + devices.describe());
    }

    @Test
    void withNoWorkingDeviceTheFirstFailureIsTold() {
        assertThatThrownBy(() -> new Devices(List.of(BROKEN), Context::system).open("auto"))
                .hasMessage("no permission");
    }
}

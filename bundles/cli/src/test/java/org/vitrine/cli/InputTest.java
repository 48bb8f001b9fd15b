package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InputTest {
    @Test
    void aNameThatNoFileCanHaveIsNoFileButStillNamesAnOutput() {
        Input odd = new Input("a\0b.stl", "");

        assertThat(odd.file()).isEmpty();
        assertThat(odd.stem()).isEqualTo("a_b");
    }

    @Test
    void aFileAddressIsItsFile() {
        Path file = Path.of("a b.stl").toAbsolutePath();

        assertThat(new Input(file.toUri().toString(), "").file()).hasValue(file);
    }

    @Test
    void aPasswordIsInNoNameThatIsPrinted() {
        Input input = new Input("https://me:secret@example.org", "");

        assertThat(input.shown()).isEqualTo("https://me:***@example.org");
        assertThat(input.fileName()).isEqualTo("example.org");
    }
}

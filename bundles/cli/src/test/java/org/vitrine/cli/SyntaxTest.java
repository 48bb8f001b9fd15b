package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.view.ViewOptions;

class SyntaxTest {
    private final List<String> asked = new ArrayList<>();
    private final Syntax syntax = new Syntax(
            name -> {
                asked.add(name);
                return ViewOptions.ALL.stream()
                        .filter(option -> option.name().equals(name))
                        .findFirst();
            },
            () -> ViewOptions.ALL);

    @Test
    void readsBothFormsAndLooksUpOnlyTheOptionsThatAreGiven() {
        Arguments read = syntax.parse(List.of(
                "a=b.obj", "--up", "-Z", "-o=x=y.png", "--json", "--json=FALSE", "--auto-clip=", "-", "--", "--info"));
        assertThat(read.locations()).containsExactly("a=b.obj", "-", "--info");
        assertThat(read.flags()).isEqualTo(Map.of(Flag.OUTPUT, "x=y.png"));
        assertThat(read.options()).isEqualTo(Map.of("up", "-Z", "auto-clip", "false"));
        assertThat(asked).containsOnly("up", "auto-clip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --output          | --output needs a value
        --up --info       | --up needs a value
        --info=maybe      | 'maybe' is no value for --info
        --ouptut a.png    | did you mean --output?
        """)
    void saysWhatIsWrong(String words, String message) {
        assertThatThrownBy(() -> syntax.parse(List.of(words.split(" ", -1))))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }
}

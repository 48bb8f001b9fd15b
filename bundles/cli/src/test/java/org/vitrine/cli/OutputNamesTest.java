package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputNamesTest {
    private static List<String> names(String... locations) {
        return OutputNames.of(
                Stream.of(locations).map(location -> new Input(location, "")).toList());
    }

    @Test
    void aNameIsTheStem() {
        assertThat(names("x/a.obj", "b.v2.stl.gz", "-", "https://localhost/m/c.glb?raw=1.0", ".obj"))
                .containsExactly("a", "b.v2", "stdin", "c", ".obj");
    }

    @Test
    void clashingStemsKeepTheirSuffixesOrAreNumbered() {
        assertThat(names("a.obj", "a.stl")).containsExactly("a.obj", "a.stl");
        assertThat(names("x/a.obj", "y/a.obj", "a-2.ply")).containsExactly("a", "a-3", "a-2");
    }

    @Test
    void noTwoInputsEverShareAName() {
        Random random = new Random(1);
        List<String> pool = List.of("a", "a.obj", "a.stl", "a.obj.stl", "a-2.obj", "a.obj-2.ply", "x/a.obj", "a-3");
        for (int round = 0; round < 500; round++) {
            String[] locations =
                    random.ints(6, 0, pool.size()).mapToObj(pool::get).toArray(String[]::new);
            assertThat(names(locations)).hasSize(6).doesNotHaveDuplicates();
        }
    }
}

package org.vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    private static List<String> after(String arguments) {
        return WindowsArguments.of("\"C:\\Program Files\\java\" -Xmx1g -jar \"C:\\a b\\v.jar\" " + arguments, false)
                .orElseThrow();
    }

    @Test
    void theArgumentsFollowTheJarOrTheNativeLauncher() {
        assertThat(after("--info  模型\\部品.stl\t-jar")).containsExactly("--info", "模型\\部品.stl", "-jar");
        assertThat(after("")).isEmpty();
        assertThat(WindowsArguments.of("Vitrine.exe a.stl", true)).hasValue(List.of("a.stl"));
        assertThat(WindowsArguments.of("java @options a.stl", false)).isEmpty();
    }

    @Test
    void doubleQuotesAndBackslashesFollowTheCRuntime() {
        assertThat(after("\"a b\" \"\" \\\\srv\\c \"d e\\\\\" f\\\"g \"h\"\"i\""))
                .containsExactly("a b", "", "\\\\srv\\c", "d e\\", "f\"g", "h\"i");
    }

    @Test
    void singleQuotesCountOnlyRoundAWholeValue() {
        assertThat(after("-o 'q/{model}.png' --exec='open a; fit' \"open 'b c'\" Bob's 'tis.stl"))
                .containsExactly("-o", "q/{model}.png", "--exec=open a; fit", "open 'b c'", "Bob's", "'tis.stl");
    }

    @Test
    void onlyUnquotedWildcardsThatMatchAreExpanded(@TempDir Path folder) throws IOException {
        for (String name : List.of("b[1].STL", "a.stl", "c.obj")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + "/";

        assertThat(after("\"%s\"*.stl \"%s\"?.obj \"%s*.obj\" *.nothing".formatted(in, in, in)))
                .containsExactly(in + "a.stl", in + "b[1].STL", in + "c.obj", in + "*.obj", "*.nothing");
    }
}

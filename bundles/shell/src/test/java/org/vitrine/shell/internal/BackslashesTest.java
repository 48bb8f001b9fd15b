package org.vitrine.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.junit.jupiter.api.Test;

/** Asks Gogo itself what it makes of the words. */
class BackslashesTest {
    private static Object words(String typed) throws Exception {
        CommandProcessorImpl gogo = new CommandProcessorImpl();
        try (CommandSession session = gogo.createSession(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream())) {
            return session.execute(Backslashes.keepingPaths("# Bob's list\nwords = [" + typed + "]"));
        } finally {
            gogo.stop();
        }
    }

    @Test
    void windowsPathsArriveAsTyped() throws Exception {
        List<String> paths =
                List.of("mix\\Duck.glb", "C:\\users\\uface\\1.stl", "..\\..\\a", "\\\\srv\\share\\模型\\_a.stl");
        for (String quote : List.of("", "'", "\"")) {
            assertThat(words(quote + String.join(quote + " " + quote, paths) + quote))
                    .isEqualTo(paths);
        }
    }

    @Test
    void aQuotedPathMayHaveAnApostrophe() throws Exception {
        assertThat(words("\"C:\\Bob's parts\\a.stl\"")).isEqualTo(List.of("C:\\Bob's parts\\a.stl"));
    }

    @Test
    void escapesKeepWorking() throws Exception {
        assertThat(words("a\\ b C:\\\\a\\\\b \\$x \"a \\\"b\\\"\" \\\\\\\\srv"))
                .isEqualTo(List.of("a b", "C:\\a\\b", "$x", "a \"b\"", "\\\\srv"));
    }
}

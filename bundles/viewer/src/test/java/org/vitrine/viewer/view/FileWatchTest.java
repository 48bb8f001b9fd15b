package org.vitrine.viewer.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.format.MalformedSceneException;

class FileWatchTest {
    private boolean held;
    private final FileWatch watch = new FileWatch(path -> !held);
    private String file;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("a.obj"), "first").toString();
        watch.loading(file);
    }

    private boolean becomesDue() {
        return IntStream.range(0, 100).anyMatch(look -> watch.isDue(file));
    }

    @Test
    void aChangedFileIsDueOnceItIsLetGo() throws IOException {
        assertThat(becomesDue()).isFalse();
        Files.writeString(Path.of(file), "the second");
        held = true;
        assertThat(becomesDue()).isFalse();
        held = false;
        assertThat(becomesDue()).isTrue();
    }

    @Test
    void aFileThatWasHeldDuringItsLoadIsTriedAgainHoweverLongItIsHeld() {
        held = true;
        watch.failed(new IOException("Sharing violation"));
        assertThat(becomesDue()).isFalse();
        held = false;
        assertThat(becomesDue()).isTrue();
    }

    @Test
    void aFailureThatStaysIsTriedThreeMoreTimes() {
        int tries = 0;
        for (watch.failed(new IOException()); becomesDue() && tries < 10; watch.failed(new IOException())) {
            watch.loading(file);
            tries++;
        }
        assertThat(tries).isEqualTo(3);
    }

    @Test
    void aMalformedFileWaitsForAChange() {
        watch.failed(new MalformedSceneException("a.obj: no faces"));
        assertThat(becomesDue()).isFalse();
    }
}

package org.vitrine.viewer.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.JNI;

/** Calls the native function as Cocoa would, with a number in place of the array of URLs. */
class FinderDocumentsTest {
    @Test
    void filesThatComeBeforeTheWindowWaitForIt() {
        FinderDocuments documents = new FinderDocuments(urls -> List.of(Path.of(urls + ".stl")));
        List<List<Path>> opened = new ArrayList<>();

        JNI.invokePPPPV(1L, 2L, 3L, 40L, documents.method());
        JNI.invokePPPPV(1L, 2L, 3L, 41L, documents.method());
        documents.sendTo(opened::add);
        JNI.invokePPPPV(1L, 2L, 3L, 42L, documents.method());

        assertThat(opened).containsExactly(List.of(Path.of("40.stl"), Path.of("41.stl")), List.of(Path.of("42.stl")));
    }
}

package org.vitrine.itests;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Files as each version of a stored format wrote them. They are never edited, and must always give these pictures. */
class StoredFormatsTest {
    private static final Path FIRST = Checkout.ROOT.resolve("itests/src/test/stored/1");
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @Test
    void aConfigFileOfVersion1() throws Exception {
        Program.run(FIRST, "--config=vitrine.conf", BLOCKS, "-o", Pictures.rendered("config-1"))
                .ok();
        Pictures.assertMatchesReference("config-1");
    }

    @Test
    void aSavedViewOfVersion1() throws Exception {
        Program.run(FIRST, "--view=blocks.view", "-o", Pictures.rendered("view-1"))
                .ok();
        Pictures.assertMatchesReference("view-1");
    }

    @Test
    void aCameraPathOfVersion1() throws Exception {
        Path frames = Pictures.rendered("path-1-{frame:1}");
        Program.run(
                        FIRST,
                        "--headless",
                        "--resolution=240,160",
                        BLOCKS,
                        "--exec",
                        "path load tour.path; path frames '" + frames + "' 3")
                .ok();
        Pictures.assertMatchesReference("path-1-1");
    }

    @Test
    void aSavedViewOfVersion2() throws Exception {
        Program.run(FIRST.resolveSibling("2"), "--view=blocks.view", "-o", Pictures.rendered("view-2"))
                .ok();
        Pictures.assertMatchesReference("view-2");
    }
}

package org.vitrine.itests;

import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Renders each line of {@code pictures.txt} and compares it with the reference of that name. */
class PictureTest {
    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = "src/test/pictures/pictures.txt", delimiter = '|')
    void looksAsItsReferenceDoes(String name, String model, String options) throws IOException {
        SHARED.show(model, Objects.requireNonNullElse(options, "")).snapshot(Pictures.rendered(name));
        Pictures.assertMatchesReference(name);
    }
}

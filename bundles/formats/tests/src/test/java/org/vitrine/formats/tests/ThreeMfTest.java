package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.scene.Scene;

class ThreeMfTest {
    private static Scene load(String model) throws IOException {
        return Formats.load("a.3mf", Samples.threeMf(Formats.utf8(model)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""             | green
            p1='1'         | blue
            pid='2' p1='1' | red
            pid='4' p1='0' | red
            pid='4' p1='1' | blue
            pid='5' p1='0' | blue
            pid='6' p1='0' | blue
            """)
    void everyKindOfPropertyColoursItsTriangle(String properties, String hue) throws IOException {
        Scene scene = load(Samples.colouredModel(properties));
        assertThat(Looks.hue(scene)).isEqualTo(hue);
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void keepsItsUnitsAndAxesAndDeclaresThem() throws IOException {
        Scene scene = load(Samples.colouredModel(""));
        assertThat(Looks.bounds(scene)).containsExactly(5, 0, 0, 6, 1, 0);
        assertThat(scene.metersPerUnit()).hasValue(0.0254);
        assertThat(scene.up().z()).isEqualTo(1);
    }

    @Test
    void readsUtf16DecimalCommasAndMapCoordinates() throws IOException {
        String model = Samples.colouredModel("")
                .replace(" x=\"0\"", " x=\"7000000,01\"")
                .replace("x=\"1\"", "x=\"7000000,03\"");
        Scene scene = Formats.load(
                "a.3mf",
                Samples.threeMf(("<?xml version='1.0' encoding='UTF-16'?>" + model).getBytes(StandardCharsets.UTF_16)));
        assertThat(Looks.bounds(scene))
                .containsExactly(new double[] {7000005.01, 0, 0, 7000005.03, 1, 0}, within(1e-5));
    }

    @Test
    void entitiesAreOff(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "swordfish");
        String doctype = "<!DOCTYPE model [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>";
        assertThatThrownBy(() -> load(doctype + Samples.colouredModel("").replace("lawn", "&x;")))
                .hasMessageContaining("document type")
                .hasMessageNotContaining("swordfish");
    }

    @Test
    void faultsNameThePartAndTheLine() {
        assertThatThrownBy(() -> load(Samples.colouredModel("").replace("v3=\"2\"", "v3=\"3\"")))
                .hasMessageContainingAll("a.3mf/3D/3dmodel.model, line 8", "vertex 3");
        assertThatThrownBy(() -> load(Samples.colouredModel("")
                        .replace("<model ", "<model xmlns:s='urn:sealed' requiredextensions='s' ")))
                .hasMessageContaining("urn:sealed");
    }
}

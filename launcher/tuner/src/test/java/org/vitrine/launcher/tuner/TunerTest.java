package org.vitrine.launcher.tuner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunerTest {
    @TempDir
    Path folder;

    private static Path placeOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private URLClassLoader tuned(Path jar) throws IOException {
        Tuner.tune(jar, folder.resolve("tuned.jar"));
        return new URLClassLoader(new URL[] {folder.resolve("tuned.jar").toUri().toURL()}, null);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("try")
    void lambdasBecomeOrdinaryClassesThatAnswerAlikeEvenIfTheLoaderHasClosed(boolean closed) throws Exception {
        Path jar = folder.resolve("specimen.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        placeOf(Specimen.class).toString(),
                        ".");
        try (URLClassLoader loader = tuned(jar)) {
            Object specimen =
                    loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();
            loader.loadClass(Specimen.class.getName() + "$1");
            loader.loadClass(Specimen.class.getName() + "$Point");
            if (closed) {
                loader.close();
            }
            List<?> answers = (List<?>) ((Supplier<?>) specimen).get();
            List<List<Object>> expected = new Specimen().get();
            assertThat(answers).hasSameSizeAs(expected);
            for (int i = 0; i < answers.size(); i++) {
                List<?> pair = (List<?>) answers.get(i);
                assertThat(pair.get(0).getClass().isHidden()).isEqualTo(closed);
                assertThat(pair.get(1)).isEqualTo(expected.get(i).get(1));
            }
            List<?> special = (List<?>) specimen.getClass().getMethod("special").invoke(specimen);
            assertThat(special.get(1)).isInstanceOf(Serializable.class);
        }
    }

    @Test
    void oldClassesAreRenewedAndStillVerify() throws Exception {
        try (URLClassLoader loader = tuned(placeOf(Vector3f.class));
                ZipFile jar = new ZipFile(folder.resolve("tuned.jar").toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (Tuner.isClass(entry.getName())) {
                    assertThat(OldClasses.version(jar.getInputStream(entry).readAllBytes()))
                            .isGreaterThanOrEqualTo(50);
                    // Listing the methods links the class, which verifies it.
                    String name = entry.getName().replace(".class", "").replace('/', '.');
                    assertThat(loader.loadClass(name).getDeclaredMethods())
                            .hasSameSizeAs(Class.forName(name, false, getClass().getClassLoader())
                                    .getDeclaredMethods());
                }
            }
        }
    }

    @Test
    void theSameJarGivesTheSameBytes() throws Exception {
        Tuner.tune(placeOf(Vector3f.class), folder.resolve("a.jar"));
        Tuner.tune(placeOf(Vector3f.class), folder.resolve("b.jar"));
        assertThat(Files.mismatch(folder.resolve("a.jar"), folder.resolve("b.jar")))
                .isEqualTo(-1);
    }
}

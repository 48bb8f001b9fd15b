package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.itests.Program.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.tool.Reporter;
import org.vitrine.api.view.View;
import org.vitrine.itests.Program.Result;

/** A run pays only for what it uses. */
class ReserveTest {
    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    @TempDir
    Path folder;

    @Test
    void aHundredIdleFormatsAreNotStartedUntilAFileNeedsThem() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (int i = 0; i < 100; i++) {
            Files.write(plugins.resolve(i + ".jar"), Jars.of("org.example.idle" + i, Fixtures.IdleFormat.class));
        }
        Files.write(plugins.resolve("paint.jar"), Jars.of("org.example.paint", Fixtures.Red.class));
        run(
                        folder,
                        "--plugins=plugins",
                        Checkout.model("blocks.obj"),
                        "--effect=paint",
                        "--resolution=60,40",
                        "-o",
                        "a.png")
                .ok();
        assertThat(Pictures.pixels(Pictures.read(folder.resolve("a.png")))).contains(0xffff0000);

        Files.writeString(folder.resolve("a.idle"), "nothing");
        Result needed = run(folder, "--plugins=plugins", "--info", "--json", "a.idle");
        assertThat(needed.err().lines().filter("an idle format has started"::equals))
                .hasSizeGreaterThanOrEqualTo(100);
    }

    @Test
    void aBundleThatPromisesToWaitNamesAllItsOptionsAndIsOffWithoutThem() throws Exception {
        BundleContext context = SHARED.vitrine().bundleContext();
        int promises = 0;
        for (Bundle bundle : context.getBundles()) {
            List<ServiceReference<?>> services =
                    List.of(Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0]));
            List<String> named = services.stream()
                    .map(service -> service.getProperty(NeededFor.PREFIX_ + "options"))
                    .filter(Objects::nonNull)
                    .flatMap(names ->
                            names instanceof String[] several ? Stream.of(several) : Stream.of(names.toString()))
                    .toList();
            if (named.isEmpty()) {
                continue;
            }
            promises++;
            for (ServiceReference<?> service : services) {
                if (context.getService(service) instanceof OptionProvider provider) {
                    assertThat(named)
                            .as(bundle.getSymbolicName())
                            .containsAll(provider.options().stream()
                                    .map(Option::name)
                                    .toList());
                }
                if (context.getService(service) instanceof Reporter reporter) {
                    assertThat(reporter.member(new Options())).isEmpty();
                }
            }
        }
        assertThat(promises).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        v 0 0 0\\nv 1 0 0\\nv 0 1 0\\nf 1 2 3            | a.obj
        x y z heat\\n0 0 0 1\\n1 0 0 2\\n0 1 0 3\\n0 0 1 4 | a.xyz
        """)
    void aPictureIsTheSameAsWithEveryBundle(String text, String name) throws Exception {
        Files.writeString(folder.resolve(name), text.translateEscapes());
        run(folder, name, "-o", "few.png").ok();
        try (View view = SHARED.vitrine().viewer().openHeadless()) {
            view.open(folder.resolve(name).toString());
            view.snapshot(folder.resolve("all.png"));
        }
        assertThat(folder.resolve("few.png")).hasSameBinaryContentAs(folder.resolve("all.png"));
    }
}

package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.vitrine.api.material.Image;
import org.vitrine.api.view.View;

/** One owner of the GPU; built-in plugins have no privileges. */
class DesignRulesTest {
    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    private static final String VIEWER = "org.vitrine.viewer";
    private static final Pattern PLUGIN =
            Pattern.compile("org\\.vitrine\\.(formats|effects|stereo|navigation|tools)\\..*");

    @Test
    void onlyTheViewerImportsOpenGlEglOrGlfw() throws IOException {
        List<String> users = new ArrayList<>();
        manifests().forEach((name, headers) -> {
            if (packages(headers, Constants.IMPORT_PACKAGE).stream()
                    .anyMatch(each -> each.matches("org\\.lwjgl\\.(opengl.*|egl|glfw)"))) {
                users.add(name);
            }
        });
        assertThat(users).containsExactly(VIEWER);
    }

    @Test
    void noBundleGetsRoundItsImports() throws IOException {
        manifests()
                .forEach((name, headers) -> assertThat(headers.keySet().stream().map(Object::toString))
                        .as(name)
                        .doesNotContain(
                                Constants.DYNAMICIMPORT_PACKAGE, Constants.REQUIRE_BUNDLE, Constants.FRAGMENT_HOST));
    }

    @Test
    void theViewerExportsNothingAndImportsNoPlugin() throws IOException {
        Attributes viewer = manifests().get(VIEWER);
        assertThat(packages(viewer, Constants.EXPORT_PACKAGE)).isEmpty();
        assertThat(packages(viewer, Constants.IMPORT_PACKAGE)).noneMatch(PLUGIN.asMatchPredicate());
    }

    @Test
    void noPluginDependsOnAnother() {
        List<Bundle> plugins = plugins();
        assertThat(plugins).hasSizeGreaterThanOrEqualTo(8);
        for (Bundle plugin : plugins) {
            for (var wire : plugin.adapt(org.osgi.framework.wiring.BundleWiring.class)
                    .getRequiredWires("osgi.wiring.package")) {
                Bundle provider = wire.getProvider().getBundle();
                assertThat(plugins).as("what %s imports from", plugin).doesNotContain(provider);
            }
        }
    }

    @Test
    void theViewerDrawsWithNoPluginAndDrawsTheSameWithStrangersCopiesOfThem() throws Exception {
        View view = SHARED.show("blocks.obj", "");
        Image builtIn = view.render();
        List<Path> jars = new ArrayList<>();
        for (Bundle plugin : plugins()) {
            jars.add(Path.of(URI.create(plugin.getLocation().substring("reference:".length()))));
            plugin.stop();
        }
        assertThat(SHARED.vitrine().viewer().plugins())
                .noneMatch(plugin -> PLUGIN.matcher(plugin.bundle()).matches());
        Image bare = view.render();
        long same = IntStream.range(0, bare.width() * bare.height())
                .filter(i -> isCovered(bare, i) == isCovered(builtIn, i))
                .count();
        assertThat(same)
                .as("pixels where both show the model, or neither")
                .isGreaterThan(98L * bare.width() * bare.height() / 100);

        for (Path jar : jars) {
            SHARED.vitrine()
                    .bundleContext()
                    .installBundle(jar.toUri().toString())
                    .start();
        }
        assertThat(SHARED.show("blocks.obj", "").render().pixels()).isEqualTo(builtIn.pixels());
    }

    private static boolean isCovered(Image picture, int pixel) {
        return picture.argb(pixel % picture.width(), pixel / picture.width()) != picture.argb(0, 0);
    }

    private static List<Bundle> plugins() {
        return Stream.of(SHARED.vitrine().bundleContext().getBundles())
                .filter(bundle -> PLUGIN.matcher(bundle.getSymbolicName()).matches()
                        && bundle.getHeaders().get("Service-Component") != null)
                .toList();
    }

    private static Set<String> packages(Attributes headers, String header) {
        return new Parameters(headers.getValue(header)).keySet();
    }

    /** Returns the manifest of each of our bundles in the distribution. */
    private static Map<String, Attributes> manifests() throws IOException {
        Map<String, Attributes> manifests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Checkout.DISTRIBUTION)) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches("org\\.vitrine\\..*\\.jar"))
                    .toList()) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    Attributes headers = jar.getManifest().getMainAttributes();
                    manifests.put(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), headers);
                }
            }
        }
        return manifests;
    }
}

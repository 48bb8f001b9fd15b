package org.vitrine.deploy.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.vitrine.api.format.TypedText;
import org.vitrine.deploy.workshop.SourceCompiler;
import org.vitrine.deploy.workshop.Workshop;

/** Makes a bundle of each kind of plugin file: a jar, a lone shader or a lone Java file. */
final class PluginFiles {
    private static final String JAVA = ".java";

    private final BundleContext context;

    PluginFiles(BundleContext context) {
        this.context = context;
    }

    /** Copying tools and editors keep their unfinished files under names that start with a dot. */
    static boolean isPluginName(String name) {
        return !name.startsWith(".")
                && Stream.of(".jar", JAVA, ShaderBundle.SUFFIX).anyMatch(suffix -> endsWith(name, suffix));
    }

    static boolean isJava(Path file) {
        return endsWith(file.toString(), JAVA);
    }

    /** @throws IOException whose message says, after the file's name, what is wrong with it */
    PluginJar read(Path file) throws IOException {
        byte[] bytes = PluginJar.read(file);
        String name = file.getFileName().toString();
        if (endsWith(name, ShaderBundle.SUFFIX)) {
            return new PluginJar(file, ShaderBundle.of(name, bytes));
        }
        return isJava(file) ? compiled(file, TypedText.decode(bytes)) : new PluginJar(file, bytes);
    }

    /** The jar is kept in the user's cache, so that a later start needs neither the compiler nor bnd. */
    private PluginJar compiled(Path file, String text) throws IOException {
        String cache = context.getProperty("org.vitrine.folder.cache");
        if (cache == null) {
            return new PluginJar(file, compile(file, text));
        }
        String prefix = digest(file.toString()) + "-";
        Path kept = Path.of(cache, "compiled", prefix + digest(text + libraries()) + ".jar");
        try {
            return new PluginJar(file, PluginJar.read(kept));
        } catch (IOException absentOrDamaged) {
            byte[] jar = compile(file, text);
            keep(jar, kept, prefix);
            return new PluginJar(file, jar);
        }
    }

    private byte[] compile(Path file, String text) throws IOException {
        String name = file.getFileName().toString();
        return Workshop.service(context, SourceCompiler.class).compile(name, text, name.replaceAll("[^\\w.]", "_"));
    }

    /** Describes what a source is compiled against. */
    private String libraries() {
        return Stream.of(context.getBundles())
                .map(bundle -> bundle.getHeaders("").get("Export-Package"))
                .filter(Objects::nonNull)
                .sorted()
                .collect(Collectors.joining("\n", Runtime.version().toString(), ""));
    }

    private static void keep(byte[] jar, Path kept, String prefix) {
        try {
            Path folder = Files.createDirectories(kept.resolveSibling(""));
            try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, prefix + "*.jar")) {
                for (Path each : earlier) {
                    Files.deleteIfExists(each);
                }
            }
            Files.write(kept, jar);
        } catch (IOException unwritable) {
            // The next start compiles again.
        }
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static boolean endsWith(String name, String suffix) {
        return name.toLowerCase(Locale.ROOT).endsWith(suffix);
    }
}

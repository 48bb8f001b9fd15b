package org.vitrine.workshop.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.vitrine.deploy.workshop.ProjectWriter;

/** Fills in the templates that lie beside this class: a POM, and for each kind a plugin and its test. */
@Component
public final class Projects implements ProjectWriter {
    private static final List<String> KINDS =
            List.of("format", "writer", "effect", "layer", "stereo", "navigation", "tool");

    private final BundleContext context;

    @Activate
    public Projects(BundleContext context) {
        this.context = context;
    }

    @Override
    public String write(String kind, Path folder) throws IOException {
        if (!KINDS.contains(kind)) {
            throw new IllegalArgumentException(
                    "there is no kind of plugin '" + kind + "'; known: " + String.join(", ", KINDS));
        }
        List<String> words = words(folder);
        String[] present = folder.toFile().list();
        if (present == null ? Files.exists(folder) : present.length > 0) {
            throw new IOException(folder + " is in the way; name a new or empty folder");
        }
        String home = context.getProperty("org.vitrine.folder.home");
        if (home == null) {
            throw new IOException("a new project builds against an installed Vitrine; run that one's command");
        }
        String name = String.join("-", words);
        String packageName = String.join("", words) + (SourceVersion.isKeyword(String.join("", words)) ? "_" : "");
        String type = Stream.concat(words.stream(), Stream.of("plugin"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        Map<String, String> values = Map.of(
                "version",
                context.getBundle().getVersion().toString().replaceFirst("\\.(?=[A-Za-z])", "-"),
                "name",
                name,
                "title",
                Character.toUpperCase(name.charAt(0)) + String.join(" ", words).substring(1),
                "suffix",
                String.join("", words),
                "package",
                "org.example." + packageName,
                "class",
                type,
                "home",
                home.replace("&", "&amp;").replace("<", "&lt;"));
        fill("pom.xml", values, folder.resolve("pom.xml"));
        Path source = folder.resolve("src/main/java/org/example/" + packageName + "/" + type + ".java");
        fill(kind + ".txt", values, source);
        fill(
                kind + "-test.txt",
                values,
                folder.resolve("src/test/java/org/example/" + packageName + "/" + type + "Test.java"));
        return """
                wrote the %s '%s' in %s
                build and test it: mvn -f %s verify
                run it:            vitrine --shell, and then deploy %s
                """.formatted(kind, name, source, folder, folder.resolve("target/" + name + ".jar"));
    }

    private static List<String> words(Path folder) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        List<String> words = Pattern.compile("[a-z0-9]+")
                .matcher(name.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        if (words.isEmpty() || Character.isDigit(words.get(0).charAt(0))) {
            throw new IllegalArgumentException(
                    "the folder names the plugin, so '" + name + "' must start with a letter from a to z");
        }
        return words;
    }

    private static void fill(String template, Map<String, String> values, Path file) throws IOException {
        try (InputStream in = Projects.class.getResourceAsStream(template)) {
            String text = Pattern.compile("\\{\\{(\\w+)}}")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, text);
        }
    }
}

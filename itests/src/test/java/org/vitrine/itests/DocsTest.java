package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link and picture of the Markdown files leads to a file, and to a heading if it names one. */
class DocsTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern CODE_SPAN = Pattern.compile("`[^`\n]*`");
    private static final Pattern LINK = Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +|\\b(?:src|href)=\")([^)\"\\s]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)");

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>();
        collectPages(Checkout.ROOT, pages);
        assertThat(pages).contains(Checkout.ROOT.resolve("docs/plugins.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(Checkout.ROOT.relativize(page) + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFilePictureOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # Qt3D's `flags`
                [here](a.md#qt3ds-flags) [too](#qt3ds-flags) [away](https://example.org/b.md) `list[0](code)`
                [page](b.md) ![picture](b.png) <img src="c.png"> [heading](#comment)
                ```sh
                # comment
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly("b.md", "b.png", "c.png", "#comment");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : matches(LINK, CODE_SPAN.matcher(prose(page)).replaceAll(""))) {
            URI uri = URI.create(link);
            if (uri.isAbsolute()) {
                continue;
            }
            Path target = uri.getPath().isEmpty() ? page : page.resolveSibling(uri.getPath());
            boolean namesHeading = uri.getFragment() != null && isPage(target);
            if (!Files.exists(target) || (namesHeading && !anchors(target).contains(uri.getFragment()))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** Names each heading as GitHub does. */
    private static List<String> anchors(Path page) throws IOException {
        return matches(HEADING, prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static void collectPages(Path folder, List<Path> pages) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.toList()) {
                if (isPage(child)) {
                    pages.add(child);
                } else if (Files.isDirectory(child)
                        && !child.getFileName().toString().matches("target|\\..*")) {
                    collectPages(child, pages);
                }
            }
        }
    }

    private static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }
}

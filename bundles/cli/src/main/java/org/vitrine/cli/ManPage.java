package org.vitrine.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Writes vitrine(1) from the same flags as {@code --help}. */
final class ManPage {
    private ManPage() {}

    static String of(List<Word> shown, String version) throws IOException {
        StringBuilder flags = new StringBuilder();
        for (Word flag : shown) {
            flags.append(".TP\n\\fB").append(escaped(flag.names())).append("\\fR");
            if (flag.takesValue()) {
                flags.append(" \\fI").append(flag.label()).append("\\fR");
            }
            flags.append("\n\\&").append(escaped(flag.help())).append('\n');
        }
        try (InputStream page = Objects.requireNonNull(ManPage.class.getResourceAsStream("vitrine.1"))) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@VERSION@", version)
                    .replace("@FLAGS@\n", flags);
        }
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-");
    }
}

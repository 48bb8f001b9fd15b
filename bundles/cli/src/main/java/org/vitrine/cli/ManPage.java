package org.vitrine.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.Model.OptionSpec;

/** Writes vitrine(1) from the same flags as {@code --help}. */
final class ManPage {
    private ManPage() {}

    static String of(Syntax syntax, String version) throws IOException {
        StringBuilder flags = new StringBuilder();
        for (OptionSpec flag : syntax.flags()) {
            flags.append(".TP\n\\fB")
                    .append(escaped(String.join(", ", flag.names())))
                    .append("\\fR");
            if (flag.arity().max() > 0) {
                flags.append(" \\fI").append(flag.paramLabel()).append("\\fR");
            }
            flags.append("\n\\&").append(escaped(flag.description()[0])).append('\n');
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

package org.vitrine.ui.draw;

import java.io.IOException;
import java.io.InputStream;
import java.lang.Character.UnicodeBlock;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds an installed font for a character that the bundled one lacks, such as a Chinese one in a part's name. */
final class SystemFonts {
    private static final String WINDOWS = Objects.requireNonNullElse(System.getenv("WINDIR"), "C:/Windows") + "/Fonts/";

    /** For the systems that have no fontconfig to ask. */
    private static final List<String> USUAL = List.of(
            WINDOWS + "segoeui.ttf",
            WINDOWS + "msyh.ttc",
            WINDOWS + "YuGothR.ttc",
            WINDOWS + "malgun.ttf",
            WINDOWS + "Nirmala.ttf",
            WINDOWS + "seguisym.ttf",
            "/System/Library/Fonts/Supplemental/Arial Unicode.ttf");

    private static final Map<String, Optional<Typeface>> OPENED = new LinkedHashMap<>();
    private static final Set<UnicodeBlock> SOUGHT_IN_VAIN = new HashSet<>();

    private SystemFonts() {}

    static synchronized Optional<Typeface> with(int codePoint) {
        Optional<Typeface> found =
                among(Stream.concat(List.copyOf(OPENED.keySet()).stream(), USUAL.stream()), codePoint);
        UnicodeBlock block = UnicodeBlock.of(codePoint);
        if (found.isEmpty() && block != null && !SOUGHT_IN_VAIN.contains(block)) {
            found = among(askFontconfig(codePoint).stream(), codePoint);
            if (found.isEmpty()) {
                SOUGHT_IN_VAIN.add(block);
            }
        }
        return found;
    }

    private static Optional<Typeface> among(Stream<String> files, int codePoint) {
        return files.flatMap(file -> OPENED.computeIfAbsent(file, SystemFonts::open).stream())
                .filter(face -> face.has(codePoint))
                .findFirst();
    }

    private static Optional<Typeface> open(String file) {
        try (FileChannel channel = FileChannel.open(Path.of(file))) {
            return Typeface.of(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    private static Optional<String> askFontconfig(int codePoint) {
        try {
            Process match = new ProcessBuilder(
                            "fc-match",
                            "--format=%{file}",
                            "sans:color=false:charset=" + Integer.toHexString(codePoint))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream answer = match.getInputStream()) {
                return match.waitFor(1, TimeUnit.SECONDS)
                        ? Optional.of(new String(answer.readAllBytes(), StandardCharsets.UTF_8))
                        : Optional.empty();
            } finally {
                match.destroy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }
}

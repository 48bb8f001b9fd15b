package org.vitrine.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.api.Size;

/** Turns Qt3D's {@code -stereo-*} flags into ours. */
final class Qt3dFlags {
    private static final String VARIABLE = "QT3D_OPTIONS";
    private static final String PREFIX = "-stereo-";
    private static final Pattern SPLIT =
            Pattern.compile("(?:(stretched|nhd|vga|wvga|720p)(?:-(?!$)|$))?(lr|rl|tb|bt)?");
    private static final Map<String, String> LAYOUTS =
            Map.of("lr", "left-right", "rl", "right-left", "tb", "top-bottom", "bt", "bottom-top");
    private static final Map<String, Size> EYE_SIZES = Map.of(
            "nhd",
            new Size(640, 360),
            "vga",
            new Size(640, 480),
            "wvga",
            new Size(800, 480),
            "720p",
            new Size(1280, 720));

    private Qt3dFlags() {}

    static boolean matches(String argument) {
        return argument.startsWith(PREFIX);
    }

    /** Returns the options that the last such flag among the words stands for; other words are passed over. */
    static Map<String, String> options(List<String> words) {
        Map<String, String> options = Map.of();
        for (String word : words) {
            if (matches(word)) {
                options = translate(word);
            }
        }
        return options;
    }

    /** Returns the options that {@code QT3D_OPTIONS} stands for. */
    static Map<String, String> ofEnvironment(Map<String, String> environment) {
        try {
            return options(List.of(environment.getOrDefault(VARIABLE, "").split("\\s+")));
        } catch (UsageException e) {
            throw new UsageException(VARIABLE + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, String> translate(String flag) {
        String mode = flag.substring(PREFIX.length());
        if (mode.equals("hw")) {
            return Map.of("stereo", "hardware");
        }
        Matcher parts = SPLIT.matcher(mode);
        if (mode.isEmpty() || mode.equals("stretched") || !parts.matches()) {
            throw new UsageException(
                    "unknown flag " + flag
                            + "; Qt3D's are -stereo-hw, -stereo-[stretched-]lr|rl|tb|bt and -stereo-nhd|vga|wvga|720p[-lr|rl|tb|bt]");
        }
        String layout = Objects.requireNonNull(LAYOUTS.get(Objects.requireNonNullElse(parts.group(2), "lr")));
        if (parts.group(1) == null) {
            return Map.of("stereo", layout);
        }
        Size eye = EYE_SIZES.get(parts.group(1));
        if (eye == null) {
            return Map.of("stereo", "stretched-" + layout);
        }
        boolean across = layout.contains("left");
        return Map.of(
                "stereo", layout, "resolution", eye.width() * (across ? 2 : 1) + "," + eye.height() * (across ? 1 : 2));
    }
}

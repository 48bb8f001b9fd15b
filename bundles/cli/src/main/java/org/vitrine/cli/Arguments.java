package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.option.Option;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Films;
import org.vitrine.operations.Frames;

/**
 * A parsed command line whose flags fit together.
 *
 * @param locations the files, folders and URLs
 * @param options values for the option table, by name
 */
record Arguments(List<String> locations, Map<Flag, String> flags, Map<String, String> options) {
    private static final Option<Integer> FRAMES = Option.integer("frames", 1, 1, Integer.MAX_VALUE, "");

    boolean has(Flag flag) {
        return flags.containsKey(flag);
    }

    Optional<String> value(Flag flag) {
        return Optional.ofNullable(flags.get(flag));
    }

    Optional<Integer> frames() {
        return value(Flag.FRAMES).map(FRAMES::parse);
    }

    /** Returns the text of the file that a flag names. */
    String text(Flag flag) throws IOException {
        String name = value(flag).orElseThrow();
        if (Files.isDirectory(Path.of(name))) {
            throw new UsageException(flag + " needs a file, not a folder");
        }
        return TypedText.decode(
                name.equals("-") ? Caller.current().in().readAllBytes() : Files.readAllBytes(Path.of(name)));
    }

    Path configFile() {
        return value(Flag.CONFIG)
                .map(Path::of)
                .orElseGet(() -> Services.folders().config().resolve("vitrine.conf"));
    }

    boolean isBatch() {
        return has(Flag.OUTPUT) || has(Flag.INFO) || has(Flag.EXPORT);
    }

    /** Tells whether the picture goes to standard output. */
    boolean isPiped() {
        return value(Flag.OUTPUT).equals(Optional.of("-"));
    }

    boolean runsCommands() {
        return has(Flag.SHELL) || has(Flag.EXEC) || has(Flag.SCRIPT);
    }

    /** @throws UsageException if a flag lacks the one that gives it meaning, or contradicts another */
    void check() {
        UsageException.check(this::frames);
        boolean numbered = value(Flag.OUTPUT)
                .filter(name -> Frames.isNumbered(name) || Films.isFilm(name))
                .isPresent();
        refuse(
                isPiped() && (has(Flag.JSON) || has(Flag.INFO)),
                "standard output cannot carry both a picture and facts");
        refuse(
                isBatch() && runsCommands(),
                "commands do not go with --output, --info or --export; use the commands snapshot, info and export");
        refuse(
                has(Flag.HEADLESS) && !isBatch() && !runsCommands(),
                "--headless needs --shell, --exec, --script or --output");
        refuse(has(Flag.LISTEN) && (isBatch() || runsCommands()), "--listen is for a window with no shell or script");
        refuse(
                has(Flag.SEND) && (isBatch() || runsCommands() || !locations.isEmpty() || !options.isEmpty()),
                "--send takes only commands, as in --send 'open part.glb; effect wireframe'");
        refuse(
                has(Flag.RESIDENT) && (isBatch() || runsCommands() || !locations.isEmpty() || !options.isEmpty()),
                "--resident goes with no model or option; later calls use it by themselves");
        refuse(has(Flag.JSON) && !isBatch(), "--json needs --info, --output or --export");
        refuse(
                has(Flag.SKIP_UP_TO_DATE) && !has(Flag.OUTPUT) && !has(Flag.EXPORT),
                "--skip-up-to-date needs --output or --export");
        refuse(
                (has(Flag.FRAMES) || has(Flag.TURNTABLE)) && !numbered,
                "--frames and --turntable need {frame} in the name given to --output, or a film's suffix");
        refuse(has(Flag.CONFIG) && has(Flag.NO_CONFIG), "--config contradicts --no-config");
        refuse(has(Flag.SHELL) && locations.contains("-"), "standard input cannot carry both a model and commands");
        refuse(
                value(Flag.OUTPUT)
                        .filter(name -> !name.matches("(?is)-|.*\\.(png|jpe?g)") && !Films.isFilm(name))
                        .isPresent(),
                "the name given to --output must end in .png or .jpg, or for a film in .gif, .apng, .mp4 or .webm; --export writes models");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new UsageException(message);
        }
    }
}

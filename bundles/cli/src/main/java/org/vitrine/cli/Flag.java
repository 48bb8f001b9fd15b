package org.vitrine.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The flags that say what to do. Those that say how it looks come from the option table. */
enum Flag {
    OUTPUT(
            "-o",
            "PICTURE",
            "Render to a .png or .jpg file or, with -, a PNG to standard output; or a .gif, .apng, .mp4 or .webm film. Needs no display. {model} stands for each input's name, {frame} for a frame's number."),
    INFO("", "", "Describe the files. Needs no OpenGL."),
    JSON("", "", "Print a line of JSON for each file."),
    EXPORT("", "FILE", "Convert to the format that the suffix names. {model} stands for each input's name."),
    LIST("", "FILE", "Take further inputs from a file, one a line; - is standard input."),
    RECURSIVE("-r", "", "Look for models below folders too."),
    SKIP_UP_TO_DATE("", "", "Leave an output alone if it is newer than its model."),
    TURNTABLE("", "", "Let {frame} go round the model even if it has an animation."),
    FRAMES("", "N", "How many frames {frame} counts. Default: 36 for a turn, 30 a second for an animation."),
    VIEW("", "FILE", "Start from a saved view."),
    SHELL("", "", "Take commands from the terminal or a pipe."),
    EXEC("", "COMMANDS", "Run commands, separated by semicolons."),
    SCRIPT("", "FILE", "Run the commands in a file."),
    HEADLESS("", "", "Run commands with no window."),
    LISTEN("", "", "Let this window take commands from --send."),
    SEND("", "COMMANDS", "Run commands in the newest window that listens."),
    RESIDENT(
            "",
            "start|stop|status",
            "Keep a Vitrine ready in the background, which takes this user's calls that need no window."),
    PLUGINS("", "DIR", "The folder whose jars, .frag and .java files are deployed as they come, change and go."),
    NEW_PLUGIN(
            "",
            "KIND",
            "Write a plugin project into the folder that follows: format, writer, effect, layer, stereo, navigation or tool."),
    ADD_REPOSITORY("", "DIR|URL", "Remember an OSGi repository to install plugins from."),
    REMOVE_REPOSITORY("", "DIR|URL", "Forget a repository."),
    INSTALL_PLUGIN("", "NAME|JAR", "Put a plugin into the plugin folder, with the bundles that it needs."),
    UPDATE_PLUGINS("", "", "Install the newer versions that the repositories have."),
    REMOVE_PLUGIN("", "NAME", "Delete a plugin from the plugin folder."),
    LIST_PLUGINS("", "", "List the repositories, and the plugins that are installed or on offer."),
    INDEX_PLUGINS("", "DIR", "Make a folder of jars a repository, by writing its index.xml."),
    CONFIG("", "FILE", "Read this config file in place of the usual one."),
    NO_CONFIG("", "", "Read no config file."),
    VERBOSE("", "", "Show stack traces and the framework's warnings."),
    DIAGNOSE("", "", "Print what a bug report needs, and draw a test picture to vitrine-test.png or --output."),
    HELP("-h", "", "Show this help."),
    VERSION("", "", "Show the version."),
    COMPLETE("", "WORD", ""),
    MAN_PAGE("", "", "");

    private final String word = "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');

    final String shortName;

    /** What the value is called, or empty for a switch. */
    final String label;

    /** Empty for a flag that only the distribution's own files use. */
    final String help;

    Flag(String shortName, String label, String help) {
        this.shortName = shortName;
        this.label = label;
        this.help = help;
    }

    /** Finds a flag by its long or short name. */
    static Optional<Flag> named(String name) {
        for (Flag flag : values()) {
            if (name.equals(flag.word) || (!name.isEmpty() && name.equals(flag.shortName))) {
                return Optional.of(flag);
            }
        }
        return Optional.empty();
    }

    /** Finds the flag before the rest can be parsed, and returns its last value; a switch gives an empty one. */
    Optional<String> peek(List<String> words) {
        String name = toString();
        String value = null;
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            String word = words.get(i);
            if (word.startsWith(name + "=")) {
                value = word.substring(name.length() + 1);
            } else if (word.equals(name) || (!word.isEmpty() && word.equals(shortName))) {
                value = label.isEmpty() || i + 1 == words.size() ? "" : words.get(i + 1);
            }
        }
        return Optional.ofNullable(value);
    }

    @Override
    public String toString() {
        return word;
    }
}

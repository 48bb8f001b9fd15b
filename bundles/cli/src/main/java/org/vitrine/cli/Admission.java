package org.vitrine.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.cli.calls.Request;

/** Decides whether a resident Vitrine would do for a call exactly what a new process would. */
final class Admission {
    /** What the JVM, the C library or the driver read once for the whole process. */
    private static final Pattern FIXED_VARIABLES =
            Pattern.compile("VITRINE_(OPTS|SHADER_DUMP)|(JDK_|_)?JAVA_(TOOL_)?OPTIONS|TMPDIR|CUDA_VISIBLE_DEVICES"
                    + "|(?!__GL_THREADED)(LD|MESA|LIBGL|EGL|GALLIUM|LP|DRI|VK|__GLX?|__EGL|__NV)_.*");

    /** Commands may change anything, as a plugin may be deployed, and --verbose is a setting of the framework. */
    private static final List<Flag> OWN_PROCESS =
            List.of(Flag.SHELL, Flag.EXEC, Flag.SCRIPT, Flag.VERBOSE, Flag.DIAGNOSE);

    private final Services services;
    private final Path installation;
    private final Path plugins;
    private final String umask;
    private final long installed;

    Admission(Services services, Path installation, Path plugins, String umask) {
        this.services = services;
        this.installation = installation;
        this.plugins = plugins;
        this.umask = umask;
        installed = fingerprint();
    }

    private long fingerprint() {
        long sum = 0;
        for (String part : List.of("lib", "bundles")) {
            File[] files = installation.resolve(part).toFile().listFiles();
            for (File file : files == null ? new File[0] : files) {
                sum += Objects.hash(file.getName(), file.length(), file.lastModified());
            }
        }
        return sum;
    }

    /** Tells whether the installation has changed since this process started. */
    boolean isOutdated() {
        return fingerprint() != installed;
    }

    /** Tells whether a new process of the current caller's would start as this one did. */
    boolean isLikeOurs(Request request) {
        Path wanted = Run.pluginFolder(request.words()).toAbsolutePath().normalize();
        return Path.of(request.installation()).equals(installation)
                && request.umask().equals(umask)
                && fixed(request.environment()).equals(fixed(System.getenv()))
                && encoding(request.environment()).equals(encoding(System.getenv()))
                && (wanted.equals(plugins) || (Run.isEmpty(wanted) && Run.isEmpty(plugins)));
    }

    private static Map<String, String> fixed(Map<String, String> environment) {
        Map<String, String> fixed = new HashMap<>(environment);
        fixed.keySet().removeIf(name -> !FIXED_VARIABLES.matcher(name).matches());
        return fixed;
    }

    /** Returns the locale, or UTF-8 for those in which {@code bin/vitrine} runs Java with that. */
    private static String encoding(Map<String, String> environment) {
        return Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(locale -> !locale.isEmpty())
                .findFirst()
                .filter(locale -> !locale.matches("(?i)C|POSIX|.*utf-?8.*"))
                .orElse("UTF-8");
    }

    boolean admits(Request request, Arguments arguments) {
        return (arguments.isBatch()
                        || arguments.has(Flag.HELP)
                        || arguments.has(Flag.VERSION)
                        || arguments.has(Flag.COMPLETE))
                && OWN_PROCESS.stream().noneMatch(arguments::has)
                // Braces in the folder would be taken for {model}, and messages would not show the rest as they are.
                && request.folder().matches("/[^{\\p{Cntrl}\\uFFFD]*")
                // These name the caller's own streams, or need its PATH for ffmpeg.
                && request.words().stream()
                        .noneMatch(word -> word.matches("(?is)(.*=)?/(dev/(?!shm/)|proc/).*|.*\\.(mp4|webm)"))
                && isLikeOurs(request)
                && hasSoundPlugins();
    }

    /** A new process tells of each plugin's trouble and gives it another try, where this one has done both already. */
    private boolean hasSoundPlugins() {
        services.deployer().watch(plugins);
        return services.viewer().plugins().stream().noneMatch(plugin -> plugin.state() == PluginInfo.State.FAULTY)
                && (Run.isEmpty(plugins)
                        || services.deployer().plugins().stream()
                                .allMatch(plugin -> plugin.problems().isEmpty()));
    }
}

package org.vitrine.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleException;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.PlatformThread;
import org.vitrine.lwjgl.host.Kernel32;

/** The {@code vitrine} command: starts Felix and hands the arguments to the command-line bundle. */
final class Main {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Map<String, String> VERBOSE =
            Map.of("felix.log.level", "2", "ds.log.enabled", "true", "ds.loglevel", "warn");

    /** Each spares a library some searching or checking. They hold for a whole JVM, so embedding leaves them alone. */
    private static final Map<String, String> QUICK_START = Map.of(
            "joml.nounsafe", "true",
            "org.lwjgl.util.NoHashChecks", "true",
            "javax.xml.parsers.SAXParserFactory", "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");

    private Main() {}

    public static void main(String[] args) {
        QUICK_START.forEach(System.getProperties()::putIfAbsent);
        if (WINDOWS || System.getProperty("os.name").startsWith("Mac")) {
            // There the proxy is a setting of the system. Elsewhere it is in the environment, which the loader reads.
            System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        }
        // Numbers read the same everywhere, and no locale data is loaded to print one.
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        Preload.start(!has(args, "--info", "--export", "--help", "--version"));
        PlatformThread.serve(() -> System.exit(run(args)));
    }

    /** Tells whether the default headless driver will be needed. On Windows that is a window, too dear to make twice. */
    private static boolean preloadsDriver(String[] args) {
        return !WINDOWS && !has(args, "--gpu") && has(args, "-o", "--output", "--headless");
    }

    private static boolean has(String[] args, String... flags) {
        for (String word : args) {
            if (List.of(flags).contains(word.split("=", 2)[0])) {
                return true;
            }
        }
        return false;
    }

    private static String[] asTyped(String[] args) throws IOException {
        if (!WINDOWS) {
            return args;
        }
        return WindowsArguments.of(Kernel32.commandLine(), System.getProperty("jpackage.app-path") != null)
                .map(words -> words.toArray(String[]::new))
                .orElse(args);
    }

    /** A Windows console has a code page of its own. Java names it only for a stream that leads there. */
    private static Charset charsetOf(String stream) {
        String name = System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding"));
        return Charset.forName(
                name != null && Charset.isSupported(name) ? name : System.getProperty("native.encoding"));
    }

    private static int run(String[] args) {
        boolean verbose = List.of(args).contains("--verbose");
        PrintWriter out = new PrintWriter(
                new UnprintedLines(new FileOutputStream(FileDescriptor.out)), true, charsetOf("stdout"));
        PrintWriter err = new PrintWriter(System.err, true, charsetOf("stderr"));

        try (Platform platform = new Platform(true, verbose ? VERBOSE : Map.of())) {
            Runtime.getRuntime().addShutdownHook(new Thread(platform::close, "vitrine-shutdown"));
            platform.startBundles();
            if (preloadsDriver(args)) {
                Preload.driver(platform.service(Viewer.class));
            }
            return platform.service(ToolProvider.class).run(out, err, asTyped(args));
        } catch (IOException | BundleException | RuntimeException | LinkageError | VirtualMachineError e) {
            err.println("vitrine: " + (e.getMessage() == null ? e : e.getMessage()));
            if (verbose) {
                e.printStackTrace(err);
            }
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }
}

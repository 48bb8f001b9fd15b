package org.vitrine.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;
import org.vitrine.lwjgl.PlatformThread;

/** The {@code vitrine} command: starts Felix and hands the arguments to the command-line bundle. */
final class Main {
    private static final Map<String, String> VERBOSE =
            Map.of("felix.log.level", "2", "ds.log.enabled", "true", "ds.loglevel", "warn");

    /** Each spares a library some searching or checking. They hold for a whole JVM, so embedding leaves them alone. */
    private static final Map<String, String> QUICK_START = Map.of(
            "joml.nounsafe", "true",
            "org.lwjgl.util.NoHashChecks", "true",
            "picocli.converters.excludes", "java.(sql|time).*",
            "javax.xml.parsers.SAXParserFactory", "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");

    private Main() {}

    public static void main(String[] args) {
        QUICK_START.forEach(System.getProperties()::putIfAbsent);
        // Numbers read the same everywhere, and no locale data is loaded to print one.
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        Preload.start(Collections.disjoint(List.of(args), List.of("--info", "--export", "--help", "--version")));
        PlatformThread.serve(() -> System.exit(run(args)));
    }

    private static boolean isHeadless(String[] args) {
        return Stream.of(args)
                .anyMatch(word -> word.equals("-o") || word.equals("--headless") || word.startsWith("--output"));
    }

    private static int run(String[] args) {
        boolean verbose = List.of(args).contains("--verbose");
        Charset charset = Charset.forName(System.getProperty("native.encoding"));
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset);
        PrintWriter err = new PrintWriter(System.err, true, charset);
        try (Platform platform = new Platform(verbose ? VERBOSE : Map.of())) {
            Runtime.getRuntime().addShutdownHook(new Thread(platform::close, "vitrine-shutdown"));
            platform.startBundles(isHeadless(args) ? Preload::driver : viewer -> {});
            return platform.service(ToolProvider.class).run(out, err, args);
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

package org.vitrine.formats.assimp;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.Configuration;
import org.vitrine.formats.assimp.child.Folders;
import org.vitrine.formats.assimp.child.Protocol;

/** A JVM that runs Assimp, with a temporary folder that holds its classes. */
final class ChildProcess implements AutoCloseable {
    private static final String PACKAGE = Protocol.class.getPackageName();
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xmx256m",
            "-Xms8m",
            "-Xss16m",
            // Standard output carries the protocol, and a crash must leave no files behind.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Dsun.misc.unsafe.memory.access=allow",
            "--enable-native-access=ALL-UNNAMED");

    final DataInputStream in;
    final DataOutputStream out;

    private final Process process;
    private final Path folder;
    private volatile boolean busy;

    private ChildProcess(Process process, Path folder) {
        this.process = process;
        this.folder = folder;
        this.in = new DataInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16));
        this.out = new DataOutputStream(process.getOutputStream());
    }

    static ChildProcess start() throws IOException {
        // On Windows the temporary folder's name may not survive a command line. The launcher has found one that does.
        boolean windows = File.separatorChar == '\\';
        String natives = Configuration.SHARED_LIBRARY_EXTRACT_PATH.get();
        Path folder = Files.createTempDirectory(
                Path.of(windows && natives != null ? natives : System.getProperty("java.io.tmpdir")),
                "vitrine-assimp-");
        try {
            copyClasses(folder);
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(JVM_OPTIONS);
            command.add(
                    "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + (windows || natives == null ? folder : natives));
            command.addAll(List.of(
                    "-cp", folder + File.pathSeparator + lwjglClassPath(), PACKAGE + ".Main", folder.toString()));
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            return new ChildProcess(builder.start(), folder);
        } catch (IOException e) {
            Folders.delete(folder);
            throw new IOException("the process for Assimp cannot be started: " + e.getMessage(), e);
        }
    }

    /** Copies the child's classes, since a bundle need not be a file that another JVM could open. */
    private static void copyClasses(Path folder) throws IOException {
        Path target = Files.createDirectories(folder.resolve(PACKAGE.replace('.', '/')));
        for (String name : Protocol.CLASSES) {
            try (InputStream bytes =
                    Objects.requireNonNull(Protocol.class.getResourceAsStream(name + ".class"), name)) {
                Files.copy(bytes, target.resolve(name + ".class"));
            }
        }
    }

    private static String lwjglClassPath() throws IOException {
        CodeSource lwjgl = Assimp.class.getProtectionDomain().getCodeSource();
        try {
            return Path.of(Objects.requireNonNull(lwjgl).getLocation().toURI()).toString();
        } catch (URISyntaxException | RuntimeException e) {
            throw new IOException("LWJGL is not in a file of its own", e);
        }
    }

    /** Marks the start and the orderly end of an exchange. A child that was left in the middle of one is no use. */
    void setBusy(boolean now) {
        busy = now;
    }

    boolean isReady() {
        return !busy && process.isAlive();
    }

    /** Ends the process if it has not ended, and returns its exit status. */
    int kill() {
        boolean interrupted = Thread.interrupted();
        try {
            return process.destroyForcibly().waitFor();
        } catch (InterruptedException e) {
            interrupted = true;
            return -1;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        kill();
        Folders.delete(folder);
    }
}

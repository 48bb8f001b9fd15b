package org.vitrine.formats.assimp.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Imports one file after another until its input ends, which it does when the parent goes, however that happens. */
public final class Main {
    private static final int STEPS = Assimp.aiProcess_JoinIdenticalVertices | Assimp.aiProcess_GenUVCoords;
    private static final long WATCH_MILLIS = 100;

    /** The memory that the running import may take, or 0 between imports. */
    private static volatile long memoryLimit;

    private Main() {}

    /** Serves the parent. The argument is the temporary folder to remove afterwards. */
    public static void main(String[] args) throws IOException {
        DataInputStream in =
                new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16));
        DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
        System.setOut(System.err);
        Thread watch = new Thread(Main::watch, "watch");
        watch.setDaemon(true);
        watch.start();
        while (in.read() >= 0) {
            String name = in.readUTF();
            memoryLimit = in.readLong();
            serve(name, in, out);
            memoryLimit = 0;
            out.flush();
        }
        Folders.delete(Path.of(args[0]));
    }

    private static void serve(String name, DataInputStream in, DataOutputStream out) throws IOException {
        AIPropertyStore settings = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
        // A scene keeps its file's own units and axes.
        for (String flag : List.of(
                Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES,
                Assimp.AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION,
                Assimp.AI_CONFIG_IMPORT_COLLADA_IGNORE_UNIT_SIZE,
                Assimp.AI_CONFIG_IMPORT_FBX_IGNORE_UP_DIRECTION)) {
            Assimp.aiSetImportPropertyInteger(settings, flag, 1);
        }
        // Assimp keeps its last message when a failure brings none, so a known one takes the place of an earlier
        // file's.
        Assimp.aiImportFile("", 0);
        String noReason = Assimp.aiGetErrorString();
        AIScene scene;
        try (ParentFiles files = new ParentFiles(in, out)) {
            scene = Assimp.aiImportFileExWithProperties(name, STEPS, files.system(), settings);
        }
        if (scene == null || scene.mRootNode() == null) {
            String said = String.valueOf(Assimp.aiGetErrorString());
            String reason = said.isBlank() || said.equals(noReason) ? "it gives no reason" : said;
            out.writeInt(Protocol.FAILURE);
            out.writeUTF(reason.substring(0, Math.min(500, reason.length())));
        } else {
            out.writeInt(Protocol.SCENE);
            new SceneSender(out).send(scene);
        }
        Assimp.aiReleaseImport(scene);
        Assimp.aiReleasePropertyStore(settings);
    }

    /** Ends an import that outlives the parent or, where the system says how much it uses, outgrows its memory. */
    private static void watch() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
            long limit = memoryLimit;
            if (limit > 0
                    && (residentBytes() > limit
                            || !parent.map(ProcessHandle::isAlive).orElse(true))) {
                Runtime.getRuntime().halt(Protocol.OUT_OF_MEMORY);
            }
        }
    }

    private static long residentBytes() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException notLinux) {
            return 0;
        }
    }
}

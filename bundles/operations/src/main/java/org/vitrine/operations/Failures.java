package org.vitrine.operations;

import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitrine.api.format.Messages;

/** Puts failures into words. */
public final class Failures {
    /** The system property that {@code --verbose} sets. */
    public static final String VERBOSE_PROPERTY = "vitrine.verbose";

    private static final Pattern LIBRARY = Pattern.compile(
            "(java|jdk|sun|org\\.(joml|lwjgl|osgi|apache\\.felix|vitrine\\.(api|viewer|loader|operations)))\\.");

    private Failures() {}

    /** Returns what a person needs to know of a failure, on one line or several. */
    public static String explain(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && isWrapper(failure)) {
            return explain(cause);
        }
        if (failure instanceof FileSystemException file && file.getReason() == null) {
            return file.getFile() + ": " + reason(file);
        }
        if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return "cancelled";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; VITRINE_OPTS=-Xmx... gives Java more";
        }
        return failure.getMessage() == null || failure instanceof Error ? failure.toString() : failure.getMessage();
    }

    /** Returns where in a plugin's own code a failure arose, as {@code " at Toon.java:12"}, or an empty string. */
    public static String place(Throwable failure) {
        for (StackTraceElement call : failure.getStackTrace()) {
            if (call.getFileName() != null
                    && !LIBRARY.matcher(call.getClassName()).lookingAt()) {
                return " at " + call.getFileName() + ":" + call.getLineNumber();
            }
        }
        return "";
    }

    /** Prints the whole trace of a plugin's failure, if the user asked for such. */
    public static void trace(Throwable failure) {
        if (Boolean.getBoolean(VERBOSE_PROPERTY)) {
            failure.printStackTrace(System.err);
        }
    }

    /** Returns a message as standard error shows it. Further lines, as of a shader's log, are indented. */
    public static String forTerminal(String message) {
        return Caller.current()
                .asTyped(message)
                .lines()
                .map(Messages::printable)
                .collect(Collectors.joining("\n  ", "vitrine: ", ""));
    }

    private static boolean isWrapper(Throwable failure) {
        return failure instanceof ExecutionException
                || failure instanceof CompletionException
                || failure instanceof InvocationTargetException
                || failure instanceof UncheckedIOException;
    }

    private static String reason(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileAlreadyExistsException ? "a file of that name is in the way" : "cannot be used";
    }
}

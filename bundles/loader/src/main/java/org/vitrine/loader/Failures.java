package org.vitrine.loader;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.UnknownFormatException;

/** Turns whatever went wrong into an exception that is fit to print and to keep. */
final class Failures {
    private static final int MOST_CAUSES = 8;

    private Failures() {}

    /**
     * Returns a new exception that names the file. The original is not attached, because the JVM's record of its stack
     * holds the classes on it, and so would pin a plugin for as long as anyone kept the exception.
     */
    static IOException explain(String file, Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException e ? Objects.requireNonNull(e.getCause()) : failure;
        String reason = Messages.printable(reason(cause));
        String name = Messages.printable(file);
        String message = reason.contains(name) && namesItsFile(cause) ? reason : name + ": " + reason;
        IOException explained = sameKind(cause, message);
        explained.initCause(detached(cause, MOST_CAUSES));
        return explained;
    }

    private static boolean namesItsFile(Throwable cause) {
        return cause.getClass().getName().startsWith("org.vitrine.");
    }

    private static IOException sameKind(Throwable cause, String message) {
        if (cause instanceof MalformedSceneException) {
            return new MalformedSceneException(message);
        } else if (cause instanceof UnknownFormatException) {
            return new UnknownFormatException(message);
        } else if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            return new FileNotFoundException(message);
        } else if (cause instanceof InterruptedIOException && !(cause instanceof SocketTimeoutException)) {
            return new InterruptedIOException(message);
        }
        return new IOException(message);
    }

    private static String reason(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return "there is not enough memory to hold it; Java may use "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB, which -Xmx raises";
        } else if (cause instanceof NoSuchFileException) {
            return "no such file";
        } else if (cause instanceof FileAlreadyExistsException e) {
            return e.getFile() + " is in the way";
        } else if (cause instanceof FileSystemException e) {
            String usual = e instanceof AccessDeniedException ? "permission denied" : "it cannot be opened";
            return Objects.requireNonNullElse(e.getReason(), usual);
        } else if (cause instanceof SocketTimeoutException) {
            return "the server timed out (option load-timeout)";
        } else if (cause instanceof UnknownHostException) {
            return "unknown host " + cause.getMessage();
        } else if (cause instanceof ConnectException) {
            return "the server cannot be reached (" + cause.getMessage() + ")";
        }
        String message = cause.getMessage();
        return cause instanceof IOException && message != null ? message : cause.toString();
    }

    private static Throwable detached(Throwable original, int depth) {
        Throwable cause = original.getCause();
        Throwable copy = new Exception(
                Messages.printable(original.toString()),
                cause == null || depth == 0 ? null : detached(cause, depth - 1));
        copy.setStackTrace(original.getStackTrace());
        return copy;
    }
}

package org.vitrine.viewer.context;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_void;
import static org.lwjgl.system.macosx.ObjCRuntime.class_addMethod;
import static org.lwjgl.system.macosx.ObjCRuntime.objc_getClass;
import static org.lwjgl.system.macosx.ObjCRuntime.sel_getUid;

import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.macosx.ObjCRuntime;

/**
 * The files that macOS asks the application to open, as after a double click. They come as a message to GLFW's
 * application delegate, which has no method for it, and the first come before there is a window. Platform thread only.
 */
final class FinderDocuments {
    /** Set only in the packaged application. Elsewhere Cocoa would send the words of Java's command line as files. */
    static final @Nullable FinderDocuments OF_APPLICATION =
            Platform.get() == Platform.MACOSX && System.getProperty("jpackage.app-path") != null
                    ? new FinderDocuments(FinderDocuments::filesOf)
                    : null;

    /** The delegate's method {@code application:openURLs:}. */
    @FunctionalInterface
    public interface OpenUrls extends CallbackI {
        Callback.Descriptor DESCRIPTOR = new Callback.Descriptor(
                OpenUrls.class,
                MethodHandles.lookup(),
                APIUtil.apiCreateCIF(
                        ffi_type_void, ffi_type_pointer, ffi_type_pointer, ffi_type_pointer, ffi_type_pointer));

        void invoke(long delegate, long selector, long application, long urls);

        @Override
        default Callback.Descriptor getDescriptor() {
            return DESCRIPTOR;
        }

        @Override
        default void callback(long result, long arguments) {
            invoke(argument(arguments, 0), argument(arguments, 1), argument(arguments, 2), argument(arguments, 3));
        }

        private static long argument(long arguments, long index) {
            return memGetAddress(memGetAddress(arguments + index * POINTER_SIZE));
        }
    }

    private final List<Path> waiting = new ArrayList<>();
    private final long method;
    private @Nullable Consumer<List<Path>> window;

    /** @param reader reads the files out of an NSArray of NSURL */
    FinderDocuments(LongFunction<List<Path>> reader) {
        OpenUrls open = (delegate, selector, application, urls) -> {
            waiting.addAll(reader.apply(urls));
            deliver();
        };
        method = open.address();
    }

    /** Returns the native function to call with the files. It lasts as long as the process. */
    long method() {
        return method;
    }

    /** Call it once GLFW's library is loaded, and before GLFW starts, which is when the first files come. */
    void install() {
        class_addMethod(objc_getClass("GLFWApplicationDelegate"), sel_getUid("application:openURLs:"), method, "v@:@@");
    }

    /** Sends the files that have waited, and all later ones, to this window. */
    void sendTo(Consumer<List<Path>> newest) {
        window = newest;
        deliver();
    }

    private void deliver() {
        if (window != null && !waiting.isEmpty()) {
            window.accept(List.copyOf(waiting));
            waiting.clear();
        }
    }

    private static List<Path> filesOf(long urls) {
        long send = ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
        List<Path> files = new ArrayList<>();
        long count = JNI.invokePPP(urls, sel_getUid("count"), send);
        for (long i = 0; i < count; i++) {
            long url = JNI.invokePPPP(urls, sel_getUid("objectAtIndex:"), i, send);
            long path = JNI.invokePPP(url, sel_getUid("path"), send);
            String text = MemoryUtil.memUTF8Safe(JNI.invokePPP(path, sel_getUid("UTF8String"), send));
            if (text != null) {
                files.add(Path.of(text));
            }
        }
        return files;
    }
}

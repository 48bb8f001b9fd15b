package org.vitrine.ui.window;

import static org.lwjgl.util.nfd.NativeFileDialog.NFD_CANCEL;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_FreePath;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_GetError;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_Init;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_OKAY;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_OpenDialog_With;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_Quit;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_WINDOW_HANDLE_TYPE_COCOA;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_WINDOW_HANDLE_TYPE_WINDOWS;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_WINDOW_HANDLE_TYPE_X11;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.util.nfd.NFDFilterItem;
import org.lwjgl.util.nfd.NFDOpenDialogArgs;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.view.View;
import org.vitrine.lwjgl.PlatformThread;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.lwjgl.host.NativeView.Handle;

/** The system's dialog for opening a file. There is one at a time in the process. */
final class FileDialog {
    private static final AtomicBoolean SHOWING = new AtomicBoolean();

    private FileDialog() {}

    /**
     * Waits for the user's choice, so call it on a thread of its own. While another dialog shows, there is none. The
     * dialog stays in front of the view's window.
     */
    static Optional<Path> ask(View view, List<FormatInfo> formats, Path folder) throws IOException {
        Optional<Handle> parent = view instanceof NativeView known ? known.window() : Optional.empty();
        if (!SHOWING.compareAndSet(false, true)) {
            return Optional.empty();
        }
        try {
            List<Path> chosen = new ArrayList<>();
            Runnable dialog = () -> show(filters(formats), folder, parent).ifPresent(chosen::add);
            if (Platform.get() == Platform.MACOSX) {
                PlatformThread.run(dialog);
            } else {
                preferGtk();
                dialog.run();
            }
            return chosen.stream().findFirst();
        } catch (LinkageError | IllegalStateException e) {
            throw new IOException(
                    "the system's file dialog is not available (" + e.getMessage()
                            + "): drop a file on the window instead",
                    e);
        } finally {
            SHOWING.set(false);
        }
    }

    /** Returns the suffixes by what the dialog calls them: all together, then each format's. */
    static Map<String, String> filters(List<FormatInfo> formats) {
        Map<String, String> filters = new LinkedHashMap<>();
        Stream<String> suffixes = formats.stream().flatMap(format -> format.suffixes().stream());
        filters.put(
                "All models",
                Stream.concat(suffixes, Stream.of("gz", "zip")).distinct().collect(Collectors.joining(",")));
        formats.stream()
                .filter(format -> !format.suffixes().isEmpty())
                .forEach(format -> filters.put(
                        format.description().isEmpty() ? format.name() : format.description(),
                        String.join(",", format.suffixes())));
        filters.put("Environment pictures", "hdr,exr");
        return filters;
    }

    /** Where Linux has no GTK 3, the desktop's portal shows the dialog. */
    private static void preferGtk() {
        if (Platform.get() == Platform.LINUX && Configuration.NFD_LINUX_PORTAL.get() == null) {
            try {
                APIUtil.apiCreateLibrary("libgtk-3.so.0");
                Configuration.NFD_LINUX_PORTAL.set(false);
            } catch (UnsatisfiedLinkError absent) {
                Configuration.NFD_LINUX_PORTAL.set(true);
            }
        }
    }

    private static Optional<Path> show(Map<String, String> filters, Path folder, Optional<Handle> parent) {
        if (NFD_Init() != NFD_OKAY) {
            throw new IllegalStateException(NFD_GetError());
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NFDFilterItem.Buffer items = NFDFilterItem.malloc(filters.size(), stack);
            filters.forEach(
                    (name, suffixes) -> items.get().name(stack.UTF8(name)).spec(stack.UTF8(suffixes)));
            PointerBuffer answer = stack.mallocPointer(1);
            NFDOpenDialogArgs arguments = NFDOpenDialogArgs.calloc(stack)
                    .filterList(items.flip())
                    .defaultPath(stack.UTF8(folder.toAbsolutePath().toString()));
            parent.ifPresent(window -> arguments.parentWindow().set(typeOf(window), window.value()));
            int result = NFD_OpenDialog_With(answer, arguments);
            if (result == NFD_CANCEL) {
                return Optional.empty();
            } else if (result != NFD_OKAY) {
                throw new IllegalStateException(NFD_GetError());
            }
            String path = answer.getStringUTF8(0);
            NFD_FreePath(answer.get(0));
            return Optional.of(Path.of(path));
        } finally {
            NFD_Quit();
        }
    }

    private static int typeOf(Handle window) {
        return switch (window.system()) {
            case WINDOWS -> NFD_WINDOW_HANDLE_TYPE_WINDOWS;
            case COCOA -> NFD_WINDOW_HANDLE_TYPE_COCOA;
            case X11 -> NFD_WINDOW_HANDLE_TYPE_X11;
        };
    }
}

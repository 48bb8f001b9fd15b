package org.vitrine.viewer.context;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetString;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.lwjgl.system.Platform;
import org.vitrine.api.option.Option;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.lwjgl.host.NativeView;

/** Chooses among the ways in which this machine can draw with no window. Render thread only, between frames. */
public final class Devices {
    private static final String AUTO = "auto";
    private static final String SOFTWARE = "software";

    public static final Option<String> GPU = Option.text(
            NativeView.GPU_OPTION,
            AUTO,
            "What draws when there is no window: auto, software, or a number or part of a name that --diagnose lists.");

    private static final List<String> SOFTWARE_NAMES = List.of("llvmpipe", "softpipe", "software", "basic render");

    /** One way to get a context. Opening throws {@link GraphicsUnavailableException} if it does not work. */
    record Device(Kind kind, Supplier<Context> opener) {}

    /** Best first. */
    enum Kind {
        CARD,
        /** Whatever the system picks, which may be one of the others again. */
        DEFAULT,
        SOFTWARE
    }

    /** Reads what a context's driver calls itself. */
    interface Namer {
        String nameOf(Context context);
    }

    private final List<Device> devices;
    private final Namer namer;

    /** @param devices best first */
    Devices(List<Device> devices, Namer namer) {
        this.devices = devices;
        this.namer = namer;
    }

    public static Devices ofThisMachine() {
        List<Device> devices = new ArrayList<>();
        if (Platform.get() == Platform.MACOSX) {
            devices.add(new Device(Kind.CARD, () -> new CglContext(false)));
            devices.add(new Device(Kind.SOFTWARE, () -> new CglContext(true)));
        } else if (Platform.get() != Platform.WINDOWS) {
            devices.addAll(EglContext.devices());
        }
        devices.add(new Device(Kind.DEFAULT, Window::hidden));
        return new Devices(devices, context -> context.call(() -> String.valueOf(glGetString(GL_RENDERER))));
    }

    /** Opens the first device that works and suits a value of {@link #GPU}. */
    public Context open(String choice) {
        String wanted = choice.toLowerCase(Locale.ROOT);
        boolean software = wanted.equals(SOFTWARE);
        List<String> seen = new ArrayList<>();
        GraphicsUnavailableException firstFailure = null;
        for (Device device : software ? softwareFirst() : devices) {
            Context context;
            try {
                context = device.opener.get();
            } catch (GraphicsUnavailableException e) {
                firstFailure = firstFailure == null ? e : firstFailure;
                continue;
            }
            if (wanted.equals(AUTO) || (software && device.kind == Kind.SOFTWARE)) {
                return context;
            }
            String name = namer.nameOf(context);
            if (add(device, name, seen) && suits(wanted, name.toLowerCase(Locale.ROOT), seen.size() - 1)) {
                return context;
            }
            context.close();
        }
        if (seen.isEmpty() && firstFailure != null) {
            throw firstFailure;
        }
        throw new GraphicsUnavailableException("there is no gpu '" + choice + "'; known: " + numbered(seen));
    }

    /** Whoever asks for software may be avoiding a driver that crashes, so that is not opened first. */
    private List<Device> softwareFirst() {
        List<Device> ordered = new ArrayList<>(devices);
        ordered.sort((a, b) -> Boolean.compare(b.kind == Kind.SOFTWARE, a.kind == Kind.SOFTWARE));
        return ordered;
    }

    /** Judges by what a driver calls itself. */
    public static boolean isSoftware(String renderer) {
        return SOFTWARE_NAMES.stream().anyMatch(renderer.toLowerCase(Locale.ROOT)::contains);
    }

    private static boolean suits(String wanted, String name, int number) {
        if (wanted.equals(SOFTWARE)) {
            return isSoftware(name);
        }
        // A longer number is a model's, as in 4090.
        return wanted.matches("\\d{1,2}") ? Integer.parseInt(wanted) == number : name.contains(wanted);
    }

    /** Opens each device, and lists those that work with their numbers. */
    public String describe() {
        List<String> names = new ArrayList<>();
        for (Device device : devices) {
            try (Context context = device.opener.get()) {
                add(device, namer.nameOf(context), names);
            } catch (GraphicsUnavailableException unusable) {
                // It cannot be chosen either.
            }
        }
        return numbered(names);
    }

    /** Numbers a device, unless it is another way to one that has a number. Two cards may have one name. */
    private static boolean add(Device device, String name, List<String> names) {
        return (device.kind == Kind.CARD || !names.contains(name)) && names.add(name);
    }

    private static String numbered(List<String> names) {
        List<String> entries = new ArrayList<>();
        names.forEach(name -> entries.add(entries.size() + " " + name));
        return String.join("; ", entries);
    }
}

package org.vitrine.viewer.context;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_0;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DELETE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_END;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F25;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_INSERT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_MIDDLE;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorEnterCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWDropCallback;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputEvent.Button;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.input.Modifier;

/** Turns GLFW's callbacks into input events, on the platform thread. */
final class WindowInput {
    private final long window;
    private final DoubleSupplier pixelsPerUnit;
    private final Consumer<InputEvent> sink;
    private float x;
    private float y;

    WindowInput(long window, DoubleSupplier pixelsPerUnit, Consumer<InputEvent> sink) {
        this.window = window;
        this.pixelsPerUnit = pixelsPerUnit;
        this.sink = sink;
    }

    void install() {
        glfwSetCursorPosCallback(window, (unused, unitsX, unitsY) -> {
            x = (float) (unitsX * pixelsPerUnit.getAsDouble());
            y = (float) (unitsY * pixelsPerUnit.getAsDouble());
            sink.accept(new Pointer(Pointer.Kind.MOVE, x, y, Button.NONE, heldModifiers()));
        });
        glfwSetCursorEnterCallback(window, (unused, entered) -> {
            if (!entered) {
                sink.accept(new Pointer(Pointer.Kind.LEAVE, x, y, Button.NONE, Set.of()));
            }
        });
        glfwSetMouseButtonCallback(window, (unused, button, action, bits) -> {
            if (button(button) != Button.NONE) {
                Pointer.Kind kind = action == GLFW_PRESS ? Pointer.Kind.PRESS : Pointer.Kind.RELEASE;
                sink.accept(new Pointer(kind, x, y, button(button), modifiers(bits)));
            }
        });
        glfwSetScrollCallback(
                window,
                (unused, across, steps) -> sink.accept(new InputEvent.Scroll(x, y, (float) steps, heldModifiers())));
        glfwSetKeyCallback(window, (unused, key, scancode, action, bits) -> {
            String name = name(key, scancode);
            if (name != null) {
                sink.accept(new InputEvent.Key(name, action != GLFW_RELEASE, modifiers(bits)));
            }
        });
        glfwSetCharCallback(
                window, (unused, codePoint) -> sink.accept(new InputEvent.Text(Character.toString(codePoint))));
        glfwSetWindowFocusCallback(window, (unused, gained) -> sink.accept(new InputEvent.Focus(gained)));
        glfwSetDropCallback(window, (unused, count, names) -> {
            List<Path> files = IntStream.range(0, count)
                    .mapToObj(i -> Path.of(GLFWDropCallback.getName(names, i)))
                    .toList();
            boolean adding = heldModifiers().contains(Modifier.SHIFT) || HeldShift.now();
            sink.accept(adding ? new InputEvent.AddingDrop(files) : new InputEvent.Drop(files));
        });
    }

    private static Button button(int button) {
        return switch (button) {
            case GLFW_MOUSE_BUTTON_LEFT -> Button.LEFT;
            case GLFW_MOUSE_BUTTON_MIDDLE -> Button.MIDDLE;
            case GLFW_MOUSE_BUTTON_RIGHT -> Button.RIGHT;
            default -> Button.NONE;
        };
    }

    private Set<Modifier> heldModifiers() {
        return modifiers(held(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT, GLFW_MOD_SHIFT)
                | held(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL, GLFW_MOD_CONTROL)
                | held(GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER, GLFW_MOD_SUPER)
                | held(GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT, GLFW_MOD_ALT));
    }

    private int held(int left, int right, int bit) {
        return glfwGetKey(window, left) == GLFW_PRESS || glfwGetKey(window, right) == GLFW_PRESS ? bit : 0;
    }

    private static Set<Modifier> modifiers(int bits) {
        Set<Modifier> held = EnumSet.noneOf(Modifier.class);
        if ((bits & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0) {
            held.add(Modifier.CTRL);
        }
        if ((bits & GLFW_MOD_ALT) != 0) {
            held.add(Modifier.ALT);
        }
        if ((bits & GLFW_MOD_SHIFT) != 0) {
            held.add(Modifier.SHIFT);
        }
        return held;
    }

    private static @Nullable String name(int key, int scancode) {
        return switch (key) {
            case GLFW_KEY_LEFT -> "Left";
            case GLFW_KEY_RIGHT -> "Right";
            case GLFW_KEY_UP -> "Up";
            case GLFW_KEY_DOWN -> "Down";
            case GLFW_KEY_PAGE_UP -> "PageUp";
            case GLFW_KEY_PAGE_DOWN -> "PageDown";
            case GLFW_KEY_HOME -> "Home";
            case GLFW_KEY_END -> "End";
            case GLFW_KEY_SPACE -> "Space";
            case GLFW_KEY_ENTER, GLFW_KEY_KP_ENTER -> "Enter";
            case GLFW_KEY_ESCAPE -> "Escape";
            case GLFW_KEY_TAB -> "Tab";
            case GLFW_KEY_BACKSPACE -> "Backspace";
            case GLFW_KEY_DELETE -> "Delete";
            case GLFW_KEY_INSERT -> "Insert";
            default ->
                key >= GLFW_KEY_F1 && key <= GLFW_KEY_F25 ? "F" + (key - GLFW_KEY_F1 + 1) : character(key, scancode);
        };
    }

    /** Letters follow the keyboard's layout. Digits, and layouts with no Latin letters, go by the key's place. */
    private static @Nullable String character(int key, int scancode) {
        String printed = glfwGetKeyName(key, scancode);
        boolean digit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9;
        boolean foreign = key >= GLFW_KEY_A && key <= GLFW_KEY_Z && (printed == null || printed.codePointAt(0) > 0x24F);
        if (digit || foreign) {
            return Character.toString(key);
        }
        return printed == null ? null : printed.toUpperCase(Locale.ROOT);
    }
}

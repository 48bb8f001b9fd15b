package org.vitrine.swing;

import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputEvent.Button;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.input.Modifier;
import org.vitrine.api.view.View;

/** Hands a component's mouse, keyboard and focus events to a view, without waiting for it. */
final class SwingInput extends MouseAdapter implements KeyListener, FocusListener {
    private final JComponent component;
    private final View view;
    private final DoubleSupplier density;
    private Button held = Button.NONE;

    SwingInput(JComponent component, View view, DoubleSupplier density) {
        this.component = component;
        this.view = view;
        this.density = density;
    }

    void attach() {
        component.addMouseListener(this);
        component.addMouseMotionListener(this);
        component.addMouseWheelListener(this);
        component.addKeyListener(this);
        component.addFocusListener(this);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        component.requestFocusInWindow();
        if (button(event) != Button.NONE) {
            held = button(event);
            point(Pointer.Kind.PRESS, event, held);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (button(event) != Button.NONE) {
            held = held == button(event) ? Button.NONE : held;
            point(Pointer.Kind.RELEASE, event, button(event));
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        point(Pointer.Kind.MOVE, event, Button.NONE);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        point(Pointer.Kind.MOVE, event, held);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (held == Button.NONE) {
            point(Pointer.Kind.LEAVE, event, Button.NONE);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        view.sendLater(new InputEvent.Scroll(
                real(event.getX()), real(event.getY()), (float) -event.getPreciseWheelRotation(), modifiers(event)));
        event.consume();
    }

    @Override
    public void keyPressed(KeyEvent event) {
        name(event).ifPresent(name -> view.sendLater(new InputEvent.Key(name, true, modifiers(event))));
    }

    @Override
    public void keyReleased(KeyEvent event) {
        name(event).ifPresent(name -> view.sendLater(new InputEvent.Key(name, false, modifiers(event))));
    }

    @Override
    public void keyTyped(KeyEvent event) {
        if (!Character.isISOControl(event.getKeyChar()) && !event.isMetaDown()) {
            view.sendLater(new InputEvent.Text(String.valueOf(event.getKeyChar())));
        }
    }

    @Override
    public void focusGained(FocusEvent event) {
        view.sendLater(new InputEvent.Focus(true));
    }

    @Override
    public void focusLost(FocusEvent event) {
        view.sendLater(new InputEvent.Focus(false));
    }

    private void point(Pointer.Kind kind, MouseEvent event, Button button) {
        view.sendLater(new Pointer(kind, real(event.getX()), real(event.getY()), button, modifiers(event)));
    }

    private float real(int position) {
        return (float) (position * density.getAsDouble());
    }

    private static Button button(MouseEvent event) {
        return switch (event.getButton()) {
            case MouseEvent.BUTTON1 -> Button.LEFT;
            case MouseEvent.BUTTON2 -> Button.MIDDLE;
            case MouseEvent.BUTTON3 -> Button.RIGHT;
            default -> Button.NONE;
        };
    }

    private static Set<Modifier> modifiers(java.awt.event.InputEvent event) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        if (event.isControlDown() || event.isMetaDown()) {
            modifiers.add(Modifier.CTRL);
        }
        if (event.isAltDown()) {
            modifiers.add(Modifier.ALT);
        }
        if (event.isShiftDown()) {
            modifiers.add(Modifier.SHIFT);
        }
        return modifiers;
    }

    private static Optional<String> name(KeyEvent event) {
        int code = event.getKeyCode();
        return Optional.ofNullable(
                switch (code) {
                    case KeyEvent.VK_LEFT -> "Left";
                    case KeyEvent.VK_RIGHT -> "Right";
                    case KeyEvent.VK_UP -> "Up";
                    case KeyEvent.VK_DOWN -> "Down";
                    case KeyEvent.VK_PAGE_UP -> "PageUp";
                    case KeyEvent.VK_PAGE_DOWN -> "PageDown";
                    case KeyEvent.VK_HOME -> "Home";
                    case KeyEvent.VK_END -> "End";
                    case KeyEvent.VK_SPACE -> "Space";
                    case KeyEvent.VK_ENTER -> "Enter";
                    case KeyEvent.VK_ESCAPE -> "Escape";
                    case KeyEvent.VK_BACK_SPACE -> "Backspace";
                    case KeyEvent.VK_DELETE -> "Delete";
                    case KeyEvent.VK_INSERT -> "Insert";
                    default -> plainName(code, event.getKeyChar());
                });
    }

    private static @Nullable String plainName(int code, char typed) {
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return "F" + (code - KeyEvent.VK_F1 + 1);
        } else if (code >= KeyEvent.VK_COMMA && code <= KeyEvent.VK_CLOSE_BRACKET) {
            // These codes are the characters on the keys, whatever modifier is held.
            return Character.toString(code);
        }
        return typed == KeyEvent.CHAR_UNDEFINED || Character.isISOControl(typed)
                ? null
                : String.valueOf(Character.toUpperCase(typed));
    }
}

package org.vitrine.ui.window;

import java.util.List;
import java.util.Optional;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputListener;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Failures;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;
import org.vitrine.ui.marks.Facts;
import org.vitrine.ui.marks.Marks;

/** The controls of one window: where each goes, and which hears of an event. Render thread only. */
final class WindowControls implements Layer, InputListener, ViewListener, Subscription {
    final Selection selection;
    final Dock dock;
    final Opener opener;

    private final View view;
    private final Widgets widgets;
    private final PartsPanel parts;
    private final Chooser chooser;
    private final Notices notices;
    private final Progress progress;
    private final KeySheet keys = new KeySheet();
    private final FrameRate rate = new FrameRate();
    private final List<Subscription> subscriptions;
    private List<Integer> margins = List.of(0, 0);
    private Optional<Notice> loadError = Optional.empty();
    private boolean showsChooser;
    private boolean showsKeys;

    WindowControls(View view, Viewer viewer, Opener opener, Switches switches) {
        this.view = view;
        this.opener = opener;
        widgets = new Widgets(view::requestOverlay);
        selection = new Selection(view);
        dock = new Dock(view, viewer);
        parts = new PartsPanel(view, selection);
        chooser = new Chooser(view, viewer, switches);
        notices = new Notices(view);
        progress = new Progress(view);

        subscriptions = List.of(
                view.addLayer(this),
                view.onInput(this),
                view.onUnclaimedInput(this::watch),
                view.addListener(this),
                notices,
                progress);
    }

    void toggleChooser() {
        showsChooser = !showsChooser;
        view.requestOverlay();
    }

    void toggleKeys() {
        showsKeys = !showsKeys;
        view.requestOverlay();
    }

    /** Backs out of one thing, the most pressing first. */
    void cancel() {
        if (opener.isAsking()) {
            opener.decline();
        } else if (showsKeys) {
            toggleKeys();
        } else if (progress.isLoading()) {
            view.cancelLoad();
        } else if (showsChooser) {
            toggleChooser();
        } else if (!dock.closeLast()) {
            view.cancelLoad();
            view.select(List.of());
        }
    }

    @Override
    public Phase phase() {
        return Phase.OVERLAY;
    }

    @Override
    public void draw(Frame frame) {
        if (frame.isOnScreen()) {

            widgets.paint(frame, () -> layOut(frame));
        }
    }

    private void layOut(Frame frame) {
        Options options = view.options();
        Box room = widgets.canvas().bounds().inset(Theme.MARGIN, Theme.MARGIN);
        boolean empty = view.isBlank();
        boolean hasToolbar = options.get(UiOptions.TOOLBAR);
        if (empty && hasToolbar && !progress.isLoading()) {
            Invitation.draw(widgets, view, room, Toolbar.keyOf(view.actions(), "keys"));
        }
        frame.marks().stream()
                .filter(mark -> mark.kind() == Mark.Kind.HANDLE)
                .forEach(handle -> SceneControls.drawHandle(widgets, handle));
        if (options.get(UiOptions.AXIS)) {
            SceneControls.watchAxes(widgets, view);
        }
        Box free = drawBars(room, hasToolbar && !empty);

        // Side panels reach down beside the bars where the window is wide enough for both.
        float foot = room.width() > 2 * PartsPanel.WIDTH + Bar.WIDEST ? room.bottom() - Bar.STEP : free.bottom();
        boolean showsParts = options.get(UiOptions.PARTS) && !empty;
        if (showsParts) {
            float axes = options.get(UiOptions.AXIS) ? room.bottom() - Marks.AXES_ROOM : foot;
            parts.draw(widgets, frame, room.row(0, Math.min(foot, axes) - room.y()));
        }
        boolean docked = drawColumn(frame, room.row(0, foot - room.y()).end(Math.min(Theme.COLUMN, room.width())));
        leaveRoom(showsParts, docked);
        notices.draw(widgets, room.inset(0, options.get(UiOptions.FILENAME) ? 36 : 0, 0, 0));
        if (opener.isAsking()) {
            opener.drawQuestion(widgets);
        } else if (showsKeys) {
            keys.draw(widgets, view.actions(), this::toggleKeys);
        }
    }

    /** Stacks the facts, the tools and the chooser, and tells whether any of them is there. */
    private boolean drawColumn(Frame frame, Box column) {
        Box free = column;
        if (view.options().get(UiOptions.METADATA) && !frame.placements().isEmpty()) {
            free = free.inset(0, Facts.draw(widgets.canvas(), frame, free).height() + 6, 0, 0);
        }
        float taken = dock.draw(widgets, free.inset(0, 0, 0, showsChooser ? Chooser.LEAST_HEIGHT : 0));
        if (showsChooser) {
            chooser.draw(widgets, free.inset(0, taken, 0, 0));
        }
        return taken > 0 || showsChooser || free.height() < column.height();
    }

    /** Has the view frame the model between the side panels. */
    private void leaveRoom(boolean left, boolean right) {
        int width = Math.round((Theme.COLUMN + Theme.MARGIN) * widgets.canvas().scale());
        List<Integer> now = List.of(left ? width : 0, right ? width : 0);
        if (!now.equals(margins)) {
            margins = now;
            view.setMargins(now.get(0), 0, now.get(1), 0);
        }
    }

    /** Stacks the bars from the foot of the window, and returns the space above them. */
    private Box drawBars(Box room, boolean hasToolbar) {
        Options options = view.options();
        boolean narrow = room.width() < Bar.WIDEST + 2 * Marks.AXES_ROOM;
        Box free = room.inset(narrow && options.get(UiOptions.AXIS) ? Marks.AXES_ROOM - Theme.MARGIN : 0, 0, 0, 0);
        if (hasToolbar && widgets.hasPointer()) {
            free = Toolbar.of(widgets, view, dock.showsMenu(), showsChooser).drawAtFoot(free);
            free = Timeline.draw(widgets, view, free);
        } else if (hasToolbar) {
            // The toolbar keeps its place while it is away, so that the bars above do not jump.
            free = free.inset(0, 0, 0, Bar.STEP);
        }

        free = selection.draw(widgets, free);
        free = progress.draw(widgets, free);
        if (options.get(UiOptions.FPS)) {
            float y = (narrow ? free : room).bottom() - Bar.HEIGHT / 2;
            widgets.canvas().tag(narrow ? room.x() : room.right(), y, rate.text(view.stats()), Font.SMALL, Theme.MUTED);
            free = free.inset(0, 0, 0, narrow ? Bar.STEP : 0);
        }
        return free;
    }

    @Override
    public boolean handle(InputEvent event) {
        try {
            return route(event);
        } catch (RuntimeException refused) {
            // A plugin may have left between the frame and the click. That must not cost the window its controls.
            view.post(Notice.error(Failures.explain(refused)
                    + (refused instanceof IllegalArgumentException ? "" : Failures.place(refused))));
            return true;
        }
    }

    private boolean watch(InputEvent event) {
        if (event instanceof InputEvent.Pointer pointer) {
            selection.watch(pointer);
        }
        return false;
    }

    private boolean route(InputEvent event) {
        if (event instanceof InputEvent.Drop drop) {
            opener.take(drop.files());
            return true;
        }
        return widgets.handle(event);
    }

    @Override
    public void sceneChanged(Scene scene) {
        parts.sceneChanged();
        selection.sceneChanged();
    }

    @Override
    public void loadProgress(String location, double fraction) {
        progress.report(location, fraction);
    }

    @Override
    public void loadEnded(String location, Optional<String> error) {
        progress.close();
        loadError.ifPresent(notices::remove);
        loadError = error.map(Notice::error);
        loadError.ifPresent(notices::add);
        view.requestOverlay();
    }

    @Override
    public void notice(Notice notice) {
        notices.add(notice);
    }

    @Override
    public void close() {
        subscriptions.forEach(Subscription::close);
    }
}

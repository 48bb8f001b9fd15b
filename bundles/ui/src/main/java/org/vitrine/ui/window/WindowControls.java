package org.vitrine.ui.window;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputListener;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Failures;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;
import org.vitrine.ui.marks.Marks;
import org.vitrine.ui.marks.Measurement;

/** The controls of one window: where each goes, and which hears of an event. Render thread only. */
final class WindowControls implements Layer, InputListener, ViewListener, Subscription {
    final Selection selection;
    final Ruler ruler;
    final SectionTool section;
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
    private Size picture;
    private Optional<String> shownLocation;
    private Optional<Notice> loadError = Optional.empty();
    private boolean showsChooser;
    private boolean showsKeys;
    private boolean hasHadScene;

    WindowControls(View view, Viewer viewer, Opener opener) {
        this.view = view;
        this.opener = opener;
        widgets = new Widgets(view::requestFrame);
        selection = new Selection(view);
        ruler = new Ruler(view);
        section = new SectionTool(view);
        parts = new PartsPanel(view, selection);
        chooser = new Chooser(view, viewer);
        notices = new Notices(view);
        progress = new Progress(view);
        picture = view.size();
        shownLocation = view.location();
        subscriptions = List.of(view.addLayer(this), view.onInput(this), view.addListener(this), notices, progress);
    }

    void toggleChooser() {
        showsChooser = !showsChooser;
        view.requestFrame();
    }

    void toggleKeys() {
        showsKeys = !showsKeys;
        view.requestFrame();
    }

    /** Backs out of one thing, the most pressing first. */
    void cancel() {
        if (opener.isAsking()) {
            opener.decline();
        } else if (showsKeys) {
            toggleKeys();
        } else if (progress.isLoading()) {
            view.cancelLoad();
        } else if (ruler.isActive()) {
            ruler.toggle();
        } else if (showsChooser) {
            toggleChooser();
        } else {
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
            picture = frame.pictureSize();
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
        section.drawPlane(widgets, frame.bounds());
        Box free = drawBars(frame, room, hasToolbar && !empty);

        // Side panels reach down beside the bars where the window is wide enough for both.
        float foot = room.width() > 2 * PartsPanel.WIDTH + Bar.WIDEST ? room.bottom() - Bar.STEP : free.bottom();
        if (options.get(UiOptions.PARTS) && !empty) {
            float axes = options.get(UiOptions.AXIS) ? room.bottom() - Marks.AXES_ROOM : foot;
            parts.draw(widgets, frame, room.row(0, Math.min(foot, axes) - room.y()));
        }
        if (showsChooser) {
            chooser.draw(widgets, room.row(0, foot - room.y()));
        }
        notices.draw(widgets, room.inset(0, options.get(UiOptions.FILENAME) ? 36 : 0, 0, 0));
        if (opener.isAsking()) {
            opener.drawQuestion(widgets);
        } else if (showsKeys) {
            keys.draw(widgets, view.actions(), this::toggleKeys);
        }
    }

    /** Stacks the bars from the foot of the window, and returns the space above them. */
    private Box drawBars(Frame frame, Box room, boolean hasToolbar) {
        Options options = view.options();
        boolean narrow = room.width() < Bar.WIDEST + 2 * Marks.AXES_ROOM;
        Box free = room.inset(narrow && options.get(UiOptions.AXIS) ? Marks.AXES_ROOM - Theme.MARGIN : 0, 0, 0, 0);
        if (hasToolbar && widgets.hasPointer()) {
            free = Toolbar.of(widgets, view, ruler.isActive(), section.isActive(), showsChooser)
                    .drawAtFoot(free);
            free = Timeline.draw(widgets, view, free);
        } else if (hasToolbar) {
            // The toolbar keeps its place while it is away, so that the bars above do not jump.
            free = free.inset(0, 0, 0, Bar.STEP);
        }
        free = section.draw(widgets, frame.bounds(), free);
        free = ruler.draw(widgets, free);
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
        } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException refused) {
            // A plugin may have left between the frame and the click. That must not cost the window its controls.
            view.post(Notice.error(Failures.explain(refused)));
            return true;
        }
    }

    private boolean route(InputEvent event) {
        if (event instanceof InputEvent.Drop drop) {
            opener.take(drop.files());
            return true;
        } else if (widgets.handle(event)) {
            return true;
        } else if (event instanceof InputEvent.Pointer pointer && !ruler.isActive()) {
            selection.watch(pointer);
        } else if (event instanceof InputEvent.Pointer pointer
                && pointer.kind() == InputEvent.Pointer.Kind.CLICK
                && pointer.button() == InputEvent.Button.LEFT) {
            ruler.click(picture, widgets.canvas().scale());
        }
        return false;
    }

    @Override
    public void sceneChanged(Scene scene) {
        parts.sceneChanged();
        selection.sceneChanged();
        // A measurement from the command line is for the first model, and survives its reloading.
        if (hasHadScene && !view.location().equals(shownLocation)) {
            Measurement.clear(view.options());
        }
        hasHadScene = true;
        shownLocation = view.location();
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
        view.requestFrame();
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

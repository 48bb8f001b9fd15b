package org.vitrine.swing;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewHost;
import org.vitrine.api.view.Viewer;

/**
 * A view as a lightweight Swing component, with the navigation, picking, keys, tools and file drops of a window. It repaints only
 * when the view has a new picture. The view outlasts removal from a container, so {@link #close} it.
 *
 * <p>Make and use the component on Swing's thread. Any thread may use its {@link #view}, whose callbacks run on the
 * render thread and must not wait for Swing's.
 */
@SuppressWarnings("serial") // A view cannot be serialized.
public final class ViewComponent extends JComponent implements AutoCloseable {
    private static final Dimension PREFERRED = new Dimension(640, 480);

    private final Host host = new Host();
    private final View view;

    /** Opens a view with the default options. */
    public ViewComponent(Viewer viewer) {
        this(viewer, new Options());
    }

    /** Opens a view, and throws as {@link Viewer#openHosted} does. */
    public ViewComponent(Viewer viewer, Options options) {
        view = viewer.openHosted(options, host);
        setFocusable(true);
        setOpaque(true);
        setTransferHandler(new FileDrops(view));
        new SwingInput(this, view, host::density).attach();
    }

    /** Returns the view. Its positions are in real pixels: multiply Swing's by {@link View#density}. */
    public View view() {
        return view;
    }

    @Override
    public Dimension getPreferredSize() {
        return isPreferredSizeSet() ? super.getPreferredSize() : new Dimension(PREFERRED);
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        GraphicsConfiguration screen = getGraphicsConfiguration();
        measure(
                screen == null
                        ? host.density()
                        : (float) screen.getDefaultTransform().getScaleX());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = (Graphics2D) graphics.create();
        try {
            GraphicsConfiguration screen = getGraphicsConfiguration();
            if (screen != null) {
                // A move to a screen of another density repaints, but does not resize.
                measure((float) screen.getDefaultTransform().getScaleX());
            }
            canvas.setColor(getBackground());
            canvas.fillRect(0, 0, getWidth(), getHeight());
            BufferedImage picture = host.picture;
            if (picture != null) {
                canvas.drawImage(
                        picture, AffineTransform.getScaleInstance(1 / host.density(), 1 / host.density()), null);
            }
        } finally {
            canvas.dispose();
        }
    }

    /** Closes the view. The last picture stays. */
    @Override
    public void close() {
        view.close();
    }

    private void measure(float density) {
        Extent extent = new Extent(
                new Size((int) Math.ceil(getWidth() * density), (int) Math.ceil(getHeight() * density)), density);
        if (getWidth() > 0 && getHeight() > 0 && !extent.equals(host.extent)) {
            host.extent = extent;
            if (view.isOpen()) {
                view.requestFrame();
            }
        }
    }

    private record Extent(Size size, float density) {}

    /** What the render thread sees of the component, so that it never takes Swing's locks. */
    private final class Host implements ViewHost {
        volatile Extent extent = new Extent(new Size(PREFERRED.width, PREFERRED.height), 1);
        volatile @Nullable BufferedImage picture;

        @Override
        public Size size() {
            return extent.size();
        }

        @Override
        public float density() {
            return extent.density();
        }

        @Override
        public void present(Image frame) {
            BufferedImage next = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_ARGB);
            int[] pixels = ((DataBufferInt) next.getRaster().getDataBuffer()).getData();
            frame.pixels().asIntBuffer().get(pixels);
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = Integer.rotateRight(Integer.reverseBytes(pixels[i]), Byte.SIZE);
            }
            picture = next;
            repaint();
        }
    }
}

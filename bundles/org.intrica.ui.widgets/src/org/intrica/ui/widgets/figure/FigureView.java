package org.intrica.ui.widgets.figure;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.figure.Hit;
import org.intrica.figure.Plot;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.widgets.drawing.Drawing;

/** Shows a figure or a drawing, fitted to the room that it has, or a message in its place. */
public final class FigureView extends Composite {
    /** A view smaller than this shrinks the lettering, and a much larger one enlarges it. */
    private static final Plot.Size SMALL = new Plot.Size(360, 240);
    private static final Plot.Size LARGE = new Plot.Size(600, 360);
    private static final double LEAST_SCALE = 0.9;
    private static final double MOST_SCALE = 1.4;
    private static final int MESSAGE_MARGIN = 20;
    private static final Plot.Size SAVED_DRAWING = new Plot.Size(760, 380);
    private static final Drawing.Tips NO_TIPS = (x, y) -> "";

    private Optional<Figure> figure = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Plot.Size> fixedSize = Optional.empty();
    private String message = "";
    private List<Hit> hits = List.of();
    private Drawing.Tips tips = NO_TIPS;
    private double scale = 1;
    private Optional<Consumer<Layer.Dot>> opener = Optional.empty();

    /** An empty view. */
    public FigureView(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> redraw());
        addListener(SWT.MouseMove, this::hover);
        addListener(SWT.MouseDoubleClick, event -> dotAt(event).filter(this::opens)
                .ifPresent(dot -> opener.orElseThrow().accept(dot)));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(
                event -> event.result = figure.map(Figure::title).or(() -> drawing.map(Drawing::title))
                        .orElse(message)));
        setMenu(new Menu(this));
        for (FigureFormat format : FigureFormat.values()) {
            MenuItem item = new MenuItem(getMenu(), SWT.PUSH);
            item.setText("Save as " + format + "…");
            item.addListener(SWT.Selection, event -> saveAs(format));
            getMenu().addListener(SWT.Show,
                    event -> item.setEnabled(figure.isPresent() || drawing.isPresent() && format == FigureFormat.PNG));
        }
    }

    /** Shows a figure. */
    public void show(Figure next) {
        replace(Optional.of(next), "");
    }

    /** Shows a figure that is laid out for one size, and magnified to the view's width. */
    public void show(Figure next, Plot.Size size) {
        show(next);
        fixedSize = Optional.of(size);
    }

    /** Shows a drawing, which can be saved as PNG only. */
    public void show(Drawing next) {
        replace(Optional.empty(), "");
        drawing = Optional.of(next);
    }

    /** Shows a text instead, such as what to do to get a figure. */
    public void showMessage(String text) {
        replace(Optional.empty(), text);
    }

    /** The figure on view. */
    public Optional<Figure> figure() {
        return figure;
    }

    /** The drawing on view. */
    public Optional<Drawing> drawing() {
        return drawing;
    }

    /** The message on view, or empty. */
    public String message() {
        return message;
    }

    /** Where the dots were last drawn, in the view's pixels. */
    public List<Hit> dots() {
        return hits.stream().map(hit -> new Hit(hit.x() * scale, hit.y() * scale, hit.radius() * scale, hit.dot()))
                .toList();
    }

    /** Says what a double click on a dot that names a file does. */
    public void onOpen(Consumer<Layer.Dot> action) {
        opener = Optional.of(action);
    }

    /** Writes a drawing as PNG, in the background. */
    public static void save(Drawing shown, Path file) {
        Pictures.save(SAVED_DRAWING, canvas -> shown.draw(canvas, SAVED_DRAWING), file);
    }

    private void saveAs(FigureFormat format) {
        figure.ifPresent(shown -> format.choose(shown).ifPresent(file -> format.save(shown, file)));
        drawing.ifPresent(shown -> Dialogs.chooseTarget("Save the picture as PNG",
                Figure.safeId(shown.title()) + ".png").ifPresent(file -> save(shown, file)));
    }

    private void replace(Optional<Figure> next, String text) {
        figure = next;
        drawing = Optional.empty();
        fixedSize = Optional.empty();
        message = text;
        hits = List.of();
        tips = NO_TIPS;
        setToolTipText(null);
        redraw();
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Palette.PAPER);
        gc.fillRectangle(area);
        if (figure.isEmpty() && drawing.isEmpty()) {
            paintMessage(gc, area);
            return;
        }
        scale = fixedSize.map(size -> (double) area.width / size.width())
                .orElse(Math.max(LEAST_SCALE, Math.min(1, timesAsLarge(area, SMALL)))
                        * Math.max(1, Math.min(MOST_SCALE, timesAsLarge(area, LARGE))));
        try (SwtCanvas canvas = new SwtCanvas(gc, scale)) {
            Plot.Size size = fixedSize.orElse(new Plot.Size((int) (area.width / scale), (int) (area.height / scale)));
            figure.ifPresent(shown -> hits = Plot.draw(shown, canvas, size));
            drawing.ifPresent(shown -> tips = shown.draw(canvas, size));
        }
    }

    private static double timesAsLarge(Rectangle area, Plot.Size size) {
        return Math.min((double) area.width / size.width(), (double) area.height / size.height());
    }

    private void paintMessage(GC gc, Rectangle area) {
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(message);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width - 2 * MESSAGE_MARGIN));
        gc.setForeground(Palette.MUTED);
        layout.draw(gc, MESSAGE_MARGIN, Math.max(0, (area.height - layout.getBounds().height) / 2));
        layout.dispose();
    }

    private void hover(Event event) {
        Optional<Layer.Dot> dot = dotAt(event);
        boolean opens = dot.filter(this::opens).isPresent();
        String tip = dot.map(Layer.Dot::tooltip).orElseGet(() -> tips.at(event.x / scale, event.y / scale))
                + (opens ? "\nDouble-click to open the recording" : "");
        String text = tip.isBlank() ? null : tip.strip().replace("&", "&&");
        if (!Objects.equals(text, getToolTipText())) {
            setToolTipText(text);
        }
        setCursor(opens ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }

    private boolean opens(Layer.Dot dot) {
        return opener.isPresent() && !dot.file().isEmpty();
    }

    private Optional<Layer.Dot> dotAt(Event event) {
        return Hit.at(hits, event.x / scale, event.y / scale).map(Hit::dot);
    }
}

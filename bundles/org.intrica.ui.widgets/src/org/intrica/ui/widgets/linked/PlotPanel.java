package org.intrica.ui.widgets.linked;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.intrica.api.figure.Figure;
import org.intrica.ui.widgets.drawing.Drawing;
import org.intrica.ui.widgets.figure.FigureView;

/** Shows what background work makes of the latest request: a figure, a drawing, or why there is neither. */
public final class PlotPanel extends Composite {
    /** Quick work replaces the last picture without a flicker. */
    private static final int PATIENCE_MILLISECONDS = 300;

    private final FigureView view = new FigureView(this);
    private final LatestWork job = new LatestWork("Updating a view", this);
    private final Runnable sayBusy = this::sayBusy;
    private Optional<Object> request = Optional.empty();

    /** An empty panel. */
    public PlotPanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
    }

    /** Stops any work, and shows a text such as what to do to get a picture. */
    public void showMessage(String text) {
        job.cancel();
        request = Optional.empty();
        view.showMessage(text);
    }

    /** Shows the figure that the work makes, unless the last request was an equal one. */
    public void plot(Object wanted, Function<BooleanSupplier, Figure> work) {
        start(wanted, work, view::show);
    }

    /** The same for a drawing. */
    public void draw(Object wanted, Function<BooleanSupplier, Drawing> work) {
        start(wanted, work, view::show);
    }

    /** The figure on view. */
    public Optional<Figure> figure() {
        return view.figure();
    }

    /** The drawing on view. */
    public Optional<Drawing> drawing() {
        return view.drawing();
    }

    /** The message on view, or empty. */
    public String message() {
        return view.message();
    }

    private <T> void start(Object wanted, Function<BooleanSupplier, T> work, Consumer<T> done) {
        if (!request.equals(Optional.of(wanted))) {
            request = Optional.of(wanted);
            job.start(work, done, view::showMessage);
            getDisplay().timerExec(PATIENCE_MILLISECONDS, sayBusy);
        }
    }

    private void sayBusy() {
        if (job.isBusy()) {
            view.showMessage("Working…");
        }
    }
}

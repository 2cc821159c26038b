package org.intrica.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.intrica.api.analysis.DataTable;
import org.intrica.api.analysis.Findings;
import org.intrica.api.figure.Figure;
import org.intrica.figure.Plot;
import org.intrica.figure.Svg;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Ui;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.widgets.figure.FigureView;
import org.intrica.ui.widgets.form.Controls;

/** One chapter of findings on a page that scrolls: its words, its tables and then its figures. */
final class ChapterPage extends ScrolledComposite {
    private static final int MARGIN = 12;
    private static final int SCROLL_STEP = 30;
    /** Small figures shrink this far to let a whole row of them stand side by side. */
    private static final double LEAST_SCALE = 0.75;
    private static final double PAGE_WIDTH = 950;

    private final Composite body;
    private final List<Placed> figures = new ArrayList<>();

    private record Placed(FigureView view, Plot.Size size) { }

    ChapterPage(Composite parent, Findings findings, Predicate<Figure> wanted) {
        super(parent, SWT.V_SCROLL);
        body = Controls.page(this);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 8).applyTo(body);
        setContent(body);
        setBackground(Palette.PAPER);
        // A bar that hides itself would not tell that the page goes on.
        setScrollbarsMode(SWT.NONE);
        setAlwaysShowScrollBars(true);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(SCROLL_STEP);
        findings.notes().stream().distinct().forEach(note -> paragraph(note, Palette.INK));
        findings.omissions().forEach(omission -> paragraph(omission, Palette.CAUTION));
        findings.tables().forEach(table -> new TableBlock(body, table));
        Set<String> said = findings.tables().stream().map(DataTable::caption).collect(Collectors.toSet());
        List<Figure> shown = findings.figures().stream().filter(wanted).toList();
        for (boolean supplementary : List.of(false, true)) {
            shown.stream().filter(figure -> figure.supplementary() == supplementary)
                    .collect(Collectors.groupingBy(Figure::caption, LinkedHashMap::new, Collectors.toList()))
                    .forEach((caption, alike) -> addFigures(said.contains(caption) ? "" : caption, alike));
        }
        addListener(SWT.Resize, event -> reflow());
    }

    private void paragraph(String text, Color colour) {
        Label label = Controls.text(body, colour);
        label.setFont(Ui.compact(label));
        Controls.say(label, Wording.plain(text));
    }

    private void addFigures(String caption, List<Figure> alike) {
        if (!caption.isEmpty()) {
            paragraph(caption, Palette.MUTED);
        }
        Composite row = new Composite(body, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        for (Figure figure : alike) {
            FigureView view = new FigureView(row);
            Plot.Size size = Svg.size(figure);
            view.show(figure, size);
            view.onOpen(PlotsView::open);
            figures.add(new Placed(view, size));
        }
    }

    private void reflow() {
        int width = getClientArea().width;
        double room = Math.max(1, width - 2 * MARGIN);
        for (Placed figure : figures) {
            double scale = Math.min(Math.max(LEAST_SCALE, Math.min(1, room / PAGE_WIDTH)), room / figure.size()
                    .width());
            figure.view().setLayoutData(new RowData((int) (scale * figure.size().width()),
                    (int) Math.ceil(scale * figure.size().height())));
        }
        body.layout(true, true);
        body.setSize(width, body.computeSize(width, SWT.DEFAULT).y);
        getVerticalBar().setPageIncrement(getClientArea().height);
    }
}

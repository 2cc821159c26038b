package org.intrica.ui.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.intrica.core.Home;
import org.intrica.ui.kit.Background;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.PageEditor;
import org.intrica.ui.kit.Pages;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Ui;
import org.intrica.ui.session.Session;

/** What is loaded, what was rejected and why. */
public final class PluginsPage extends PageEditor {
    private static final int DETAIL_LINES = 7;

    private Label summary;
    private TableViewer table;
    private Text details;
    private Button remove;
    private Background listing;

    static void open() {
        Pages.openPage("org.intrica.ui.plugins.page", "Plug-ins");
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setBackground(Palette.PAPER);
        page.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(14, 12).spacing(8, 10).applyTo(page);
        summary = new Label(page, SWT.NONE);
        summary.setFont(Ui.bold(summary, 1));
        summary.setText("Looking at the plug-ins…");
        GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(summary);
        Button install = new Button(page, SWT.PUSH);
        install.setText("Install…");
        install.setToolTipText("Add a plug-in's jar. You can also drop one on this window.");
        install.addListener(SWT.Selection, event -> Ui.command("org.intrica.ui.plugins.install", Optional.empty()));
        remove = new Button(page, SWT.PUSH);
        remove.setText("Remove…");
        remove.setToolTipText("Delete the selected plug-in, if it is one that you added");
        remove.addListener(SWT.Selection, event -> selected().map(Listing::plugin).ifPresent(Installer::remove));
        createTable(page);
        details = new Text(page, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).hint(100, DETAIL_LINES * details.getLineHeight()).applyTo(details);
        listing = new Background("Listing the plug-ins", page);
        Session.current().listen(page, change -> {
            if (change == Session.Change.CATALOGUE) {
                list();
            }
        });
        describe();
        list();
    }

    private void createTable(Composite page) {
        Composite frame = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 100).applyTo(frame);
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        table = new TableViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        column(columns, "Plug-in", 33, row -> row.plugin().name());
        column(columns, "From", 17, Listing::origin);
        column(columns, "Status", 13, Listing::status);
        column(columns, "Brings, or why not", 37, Listing::summary);
        table.addSelectionChangedListener(event -> describe());
    }

    private void column(TableColumnLayout columns, String title, int weight, Function<Listing, String> text) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
        column.getColumn().setText(title);
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply((Listing) row);
            }

            @Override
            public Color getForeground(Object row) {
                return ((Listing) row).problems().isEmpty() ? null : Palette.ERROR;
            }
        });
    }

    private void list() {
        listing.start(cancelled -> Listing.all(), all -> {
            List<Listing> added = all.stream().filter(row -> row.plugin().jar().isPresent()).toList();
            long faulty = all.stream().filter(row -> !row.problems().isEmpty()).count();
            summary.setText((all.size() - added.size()) + " built in, " + added.size() + " added by you"
                    + (faulty > 0 ? ", " + faulty + " with a problem" : ""));
            table.setInput(all);
            added.stream().max(Comparator.comparingLong(row -> row.plugin().jar().orElseThrow().toFile()
                    .lastModified()))
                    .ifPresent(newest -> table.setSelection(new StructuredSelection(newest), false));
            // GTK scrolls the selected row to the top, which would hide the other drop-ins above it.
            table.getTable().setTopIndex(0);
            describe();
        }, failure -> Dialogs.failure("Cannot list the plug-ins", failure));
    }

    private Optional<Listing> selected() {
        return Optional.ofNullable((Listing) table.getStructuredSelection().getFirstElement());
    }

    private void describe() {
        remove.setEnabled(selected().flatMap(row -> row.plugin().jar()).isPresent());
        details.setText(selected().map(Listing::details)
                .orElse("Select a plug-in to see what it brings.\n\nA lab's own "
                + "estimators, readers, steps and views come as a jar. Those that you add are kept in "
                + Home.current().dropIns() + "."));
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }
}

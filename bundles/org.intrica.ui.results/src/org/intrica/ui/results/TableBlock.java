package org.intrica.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.intrica.api.analysis.DataTable;
import org.intrica.api.analysis.DataTable.Cell;
import org.intrica.report.CellTexts;
import org.intrica.study.output.FindingTables;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Ui;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.widgets.figure.Exports;
import org.intrica.ui.widgets.form.Controls;

/** A table of an analysis under its title and caption, which can be sorted, copied and saved. */
final class TableBlock {
    private static final int MOST_ROWS_ON_VIEW = 16;
    private static final int NARROWEST_CUT = 240;
    private static final int LONGEST_REPEATED = 10;

    private final Sheet<List<Cell>> sheet;
    private final SheetTable table;

    /** Adds one to a page of one column. */
    TableBlock(Composite parent, DataTable data) {
        sheet = new Sheet<>("row", IntStream.range(0, data.columns().size()).mapToObj(i -> column(data, i)).toList(),
                data.rows(), row -> Optional.empty(), row -> false);
        Composite bar = Controls.bar(parent, 3);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(bar);
        Label title = Controls.text(bar, Palette.INK);
        title.setFont(Ui.bold(title, 0));
        Controls.say(title, data.title());
        Controls.button(bar, SWT.PUSH, "Copy", "Copy the whole table, with all its digits",
                () -> CopyDialog.copy(Sheet.tabSeparated(FindingTables.of(data))));
        Controls.button(bar, SWT.PUSH, "Save…", "Save the table as text that a spreadsheet opens",
                () -> Dialogs.chooseTarget("Export the table", data.id() + ".tsv")
                        .ifPresent(file -> Exports.text(file, FindingTables.of(data)::writeTsv)));
        if (!data.caption().isEmpty()) {
            Label caption = Controls.text(parent, Palette.MUTED);
            caption.setFont(Ui.compact(caption));
            Controls.say(caption, Wording.plain(data.caption()));
        }
        table = new SheetTable(parent, NARROWEST_CUT, this::arrange);
        arrange();
        Table control = table.control();
        // A bar that hides itself would not tell that there are more columns.
        control.setScrollbarsMode(SWT.NONE);
        // Two rows more leave room for that bar and the headings.
        int rows = Math.min(MOST_ROWS_ON_VIEW, data.rows().size()) + 2;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, rows * control.getItemHeight())
                .applyTo(control);
    }

    private void arrange() {
        table.show(sheet.arranged("", table.order()), 0);
        table.control().deselectAll();
    }

    private static Column<List<Cell>> column(DataTable data, int index) {
        DataTable.Column heading = data.columns().get(index);
        String title = (heading.group() + " " + heading.name()).strip();
        // A table has one row of headings, so a long name above several columns stands at the first alone.
        boolean named = index > 0 && heading.group().length() > LONGEST_REPEATED
                && heading.group().equals(data.columns().get(index - 1).group());
        return new Column<>(named ? "… " + heading.name() : title, title, row -> CellTexts.of(data, row).get(index),
                !CellTexts.isNumeric(data, index) ? Optional.empty()
                : Optional.of(row -> row.get(index) instanceof DataTable.Numeric number ? number.value() : Double.NaN));
    }
}

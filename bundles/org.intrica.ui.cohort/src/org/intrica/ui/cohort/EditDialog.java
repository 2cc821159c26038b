package org.intrica.ui.cohort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.intrica.study.Phrases;
import org.intrica.ui.kit.Palette;

/** Asks for the group and condition of some recordings. */
final class EditDialog extends Dialog {
    private final Roster roster;
    private final List<Row> rows;
    private final Map<String, String> changes = new LinkedHashMap<>();

    EditDialog(Shell parent, Roster roster, List<Row> rows) {
        super(parent);
        this.roster = roster;
        this.rows = rows;
    }

    /** The new values of the columns that the user changed. */
    Map<String, String> changes() {
        return changes;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Edit " + (rows.size() == 1 ? rows.get(0).participant().file() : rows.size() + " recordings"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        field(area, roster.groupColumn(), Row::group);
        field(area, roster.conditionColumn(), Row::condition);
        Label note = new Label(area, SWT.WRAP);
        note.setText("Choose a value or type a new one. The change is saved with the study's marks; "
                + "your participants table stays as it is.");
        note.setForeground(Palette.MUTED);
        GridDataFactory.fillDefaults().span(2, 1).hint(380, SWT.DEFAULT).indent(0, 6).applyTo(note);
        return area;
    }

    private void field(Composite area, String column, Function<Row, String> cell) {
        new Label(area, SWT.NONE).setText(Phrases.capitalised(column));
        Combo combo = new Combo(area, SWT.DROP_DOWN);
        combo.setItems(roster.rows().map(cell).filter(value -> !value.isEmpty()).distinct().toArray(String[]::new));
        List<String> values = rows.stream().map(cell).distinct().toList();
        String shown = values.size() == 1 ? values.get(0) : "(several)";
        combo.setText(shown);
        combo.addModifyListener(event -> changes.compute(column,
                (key, old) -> combo.getText().strip().equals(shown) ? null : combo.getText().strip()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    }
}

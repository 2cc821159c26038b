package org.intrica.ui.widgets.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.intrica.api.InputException;
import org.intrica.core.settings.Setting;
import org.intrica.study.recipe.Variables;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Wording;

/** One setting of a form: its label, its input, the way back to its default, and its help or its fault. */
final class Field {
    private final Setting setting;
    private final Input input;
    private final Link restore;
    private final Label note;

    Field(Composite form, Setting setting, String text, Supplier<List<String>> suggestions, Consumer<Field> edited) {
        this.setting = setting;
        Label label = new Label(form, SWT.NONE);
        label.setText(Wording.label(setting.key()));
        label.setToolTipText(setting.key() + ": " + setting.summary());
        Composite row = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().spacing(6, 0).applyTo(row);
        input = Input.of(row, setting, suggestions);
        input.set(text);
        input.onEdit(() -> edited.accept(this));
        if (!setting.param().unit().isEmpty()) {
            new Label(row, SWT.NONE).setText(setting.param().unit());
        }
        restore = defaultLink(row);
        restore.addListener(SWT.Selection, event -> {
            input.set(setting.param().byDefault());
            edited.accept(this);
        });
        ((GridLayout) row.getLayout()).numColumns = row.getChildren().length;
        new Label(form, SWT.NONE);
        note = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(note);
        GridDataFactory.fillDefaults().span(2, 1).hint(1, 4).applyTo(new Label(form, SWT.NONE));
    }

    private Link defaultLink(Composite row) {
        Link link = new Link(row, SWT.NONE);
        String value = setting.param().byDefault();
        boolean isShort = value.length() <= 12 && setting.type() != Setting.Type.FLAG;
        link.setText(value.isEmpty() ? "<a>Clear</a>" : isShort ? "<a>Reset to " + value + "</a>" : "<a>Reset</a>");
        link.setToolTipText(value.isEmpty() ? "Leave this setting empty" : "Go back to the default, " + value);
        link.setLayoutData(new GridData());
        return link;
    }

    Setting setting() {
        return setting;
    }

    String text() {
        return input.get().strip();
    }

    boolean isDefault() {
        return text().equals(setting.param().byDefault());
    }

    /** Shows the help if the text is allowed, or else why it is not. */
    boolean check() {
        restore.setVisible(!isDefault() && !setting.required());
        try {
            setting.parse(Variables.NOMINAL.resolve(text()));
        } catch (InputException e) {
            refuse(e);
            return false;
        }
        note.setForeground(Palette.MUTED);
        note.setText(setting.param().help().replace("&", "&&"));
        return true;
    }

    void refuse(InputException fault) {
        note.setForeground(Palette.ERROR);
        note.setText(Dialogs.explain(new InputException(fault.problem(), fault.remedy())).replace("&", "&&"));
    }
}

package org.intrica.ui.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.intrica.study.Phrases;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Ui;

/** The recordings under their groups. It is updated in place, so that selection and scrolling survive a check. */
final class RosterTree {
    private static final List<Column> COLUMNS = List.of(new Column("Subject", "", SWT.LEFT, Row::subject),
            new Column("Condition", "", SWT.LEFT, Row::condition),
            new Column("Time", "Length of the recording", SWT.RIGHT, Row::duration),
            new Column("Ch.", "Channels that are analysed", SWT.RIGHT, Row::channels),
            new Column("Clean", "Share of the time that is not rejected", SWT.RIGHT, Row::clean),
            new Column("Status", "", SWT.LEFT, row -> row.status().text()));
    private static final int CONDITION = 1;
    private static final int WIDEST = 190;

    private final Tree tree;
    private List<List<String>> shape = List.of();

    private record Column(String title, String help, int alignment, Function<Row, String> text) { }

    RosterTree(Composite parent) {
        tree = new Tree(parent, SWT.MULTI | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        tree.setFont(Ui.compact(tree));
        for (Column each : COLUMNS) {
            TreeColumn column = new TreeColumn(tree, each.alignment());
            column.setText(each.title());
            column.setToolTipText(each.help().isEmpty() ? null : each.help());
        }
    }

    Tree control() {
        return tree;
    }

    /** The selected recordings, and those of selected groups. */
    List<Row> selection() {
        return Arrays.stream(tree.getSelection())
                .flatMap(item -> item.getData() instanceof Row ? Stream.of(item) : Arrays.stream(item.getItems()))
                .map(item -> (Row) item.getData()).distinct().toList();
    }

    /** Selects and shows the recordings that meet a test. */
    void select(Predicate<Row> wanted) {
        tree.setSelection(Arrays.stream(tree.getItems()).flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> wanted.test((Row) item.getData())).toArray(TreeItem[]::new));
        if (tree.getItemCount() > 0
                && (tree.getSelectionCount() == 0 || tree.getSelection()[0] == tree.getItem(0).getItem(0))) {
            // GTK would otherwise scroll the first group's heading out of sight.
            tree.setTopItem(tree.getItem(0));
        }
    }

    void show(Roster roster, String filter) {
        List<Roster.Group> groups = roster.groups().stream().map(group -> new Roster.Group(group.name(),
                group.rows().stream().filter(row -> row.matches(filter)).toList()))
                .filter(group -> !group.rows().isEmpty()).toList();
        List<List<String>> next = groups.stream()
                .map(group -> group.rows().stream().map(row -> row.participant().file()).toList()).toList();
        Set<String> selected = selection().stream().map(row -> row.participant().file()).collect(Collectors.toSet());
        boolean rebuilt = !next.equals(shape);
        shape = next;
        if (rebuilt) {
            tree.removeAll();
        }
        for (int i = 0; i < groups.size(); i++) {
            fill(rebuilt ? new TreeItem(tree, SWT.NONE) : tree.getItem(i), groups.get(i), rebuilt);
        }
        if (rebuilt) {
            select(row -> selected.contains(row.participant().file()));
        }
        tree.getColumn(CONDITION).setText(Phrases.capitalised(roster.conditionColumn()));
        fitColumns(roster);
    }

    private void fill(TreeItem parent, Roster.Group group, boolean isNew) {
        parent.setText(group.summary());
        parent.setFont(Ui.bold(tree, 0));
        for (int i = 0; i < group.rows().size(); i++) {
            Row row = group.rows().get(i);
            TreeItem item = isNew ? new TreeItem(parent, SWT.NONE) : parent.getItem(i);
            if (!row.equals(item.getData())) {
                item.setData(row);
                item.setText(COLUMNS.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
                item.setImage(Ui.image(tree, RosterTree.class, row.status().icon()));
                item.setForeground(row.status().counts() ? null : Palette.MUTED);
            }
        }
        if (isNew) {
            parent.setExpanded(true);
        }
    }

    private void fitColumns(Roster roster) {
        int widestCondition = roster.rows().anyMatch(row -> !row.condition().isEmpty()) ? WIDEST / 2 : 0;
        for (int i = 0; i < COLUMNS.size(); i++) {
            TreeColumn column = tree.getColumn(i);
            column.pack();
            column.setWidth(Math.min(i == CONDITION ? widestCondition : WIDEST, column.getWidth()));
        }
    }
}

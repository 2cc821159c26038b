package org.intrica.study.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.api.study.Cells;
import org.intrica.api.study.Participant;

/** Turns the cells of a column into subjects, so that one person spelled in two ways still counts once. */
public final class SubjectNames {
    private final Map<String, String> spellings = new HashMap<>();
    private final Warnings warnings;

    SubjectNames(Warnings warnings) {
        this.warnings = warnings;
    }

    /**
     * The cohort with its subjects named by this column. The column that named them before becomes an ordinary one.
     *
     * @throws InputException if there is no such column, or a cell of it is empty
     */
    public static Cohort fromColumn(Cohort cohort, String name) {
        String column = cohort.column(name);
        String former = cohort.subjectColumn();
        if (!cohort.columns().contains(column) && !column.equals("file")) {
            return cohort;
        }
        List<String> columns = Stream.concat(Stream.of(former), cohort.columns().stream())
                .filter(each -> !each.isEmpty() && !each.equals(column)).toList();
        Set<String> warnings = new LinkedHashSet<>(cohort.warnings());
        SubjectNames subjects = new SubjectNames(warnings::add);
        List<Participant> rows = new ArrayList<>();
        for (Participant row : cohort.participants()) {
            Map<String, String> cells = new LinkedHashMap<>();
            columns.forEach(each -> cells.put(each, cohort.cell(row, each)));
            rows.add(new Participant(row.file(), row.path(),
                    subjects.of(cohort.cell(row, column), column, cohort.source() + ", the row of " + row.file()),
                    Collections.unmodifiableMap(cells)));
        }
        return new Cohort(cohort.source(), columns, column, rows, List.copyOf(warnings), cohort.marks(),
                cohort.sourceSha256());
    }

    String of(String cell, String column, String place) {
        if (Cells.isMissing(cell)) {
            throw new InputException("the column '" + column + "' is empty",
                    "Name the subject, so that its recordings are not counted as independent.").at(place);
        }
        String first = spellings.computeIfAbsent(Cohort.fold(cell), key -> cell);
        if (!first.equals(cell)) {
            warnings.warn("The subject '" + cell + "' was taken to be '" + first + "'.");
        }
        return first;
    }
}

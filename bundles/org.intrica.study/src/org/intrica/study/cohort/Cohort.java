package org.intrica.study.cohort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.study.Cells;
import org.intrica.api.study.Participant;
import org.intrica.core.Hashes;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Suggestions;
import org.intrica.study.marks.Marks;
import org.intrica.study.marks.RecordingMarks;

/**
 * The recordings of a study, with what is known about each.
 *
 * @param source the table or folder that lists them
 * @param columns the table's columns other than those of the file and the subject
 * @param subjectColumn the column that names subjects; empty if each recording counts as a subject
 * @param warnings oddities of the table
 * @param marks the user's decisions, whose replaced cells the rows already have
 * @param sourceSha256 the hash of the table when it was read, since it may be edited during a run
 */
public record Cohort(Path source, List<String> columns, String subjectColumn, List<Participant> participants,
        List<String> warnings, Marks marks, Optional<String> sourceSha256) {

    /** The column of groups where the user names none. */
    public static final String GROUP = "group";

    /** The columns that are tried for groups where the user names none. */
    public static final List<String> GROUP_NAMES = List.of(GROUP, "diagnosis");

    /** A cohort without marks, in which every row has each column that any has. */
    static Cohort of(Path source, String subjectColumn, List<Participant> rows, Collection<String> warnings) {
        List<String> columns = rows.stream().flatMap(row -> row.columns().keySet().stream()).distinct().toList();
        return new Cohort(source, columns, subjectColumn, rows.stream().map(row -> {
            Map<String, String> cells = new LinkedHashMap<>();
            columns.forEach(column -> cells.put(column, row.columns().getOrDefault(column, "")));
            return new Participant(row.file(), row.path(), row.subject(), Collections.unmodifiableMap(cells));
        }).toList(), List.copyOf(warnings), Marks.NONE, hashOf(source));
    }

    /** The hash of a source that is a table. */
    private static Optional<String> hashOf(Path source) {
        return Optional.of(source).filter(Files::isRegularFile).map(Hashes::ofFile);
    }

    /** The form in which labels that differ only in case or spacing are equal. */
    public static String fold(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFKC).strip().replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    /** The folder that holds the table, or the source itself. */
    public Path folder() {
        Path absolute = source.toAbsolutePath().normalize();
        return Files.isDirectory(absolute) ? absolute : absolute.getParent();
    }

    /** A name for a report: the folder's, or the table's unless that is the usual one. */
    public String title() {
        String table = String.valueOf(source.getFileName()).replaceFirst("\\.[^.]+$", "");
        return Files.isDirectory(source) || table.equalsIgnoreCase("participants")
                ? String.valueOf(folder().getFileName()) : table;
    }

    /** Whether the table labels any recording as simulated. */
    public boolean simulated() {
        return findColumn("simulated").filter(column -> participants.stream()
                .anyMatch(row -> fold(cell(row, column)).matches("yes|true|1"))).isPresent();
    }

    /** The column of this name, in any letter case. */
    public Optional<String> findColumn(String name) {
        return Stream.concat(columns.stream(), Stream.of(subjectColumn, "subject", "file"))
                .filter(column -> !column.isEmpty() && fold(column).equals(fold(name))).findFirst();
    }

    /**
     * The column of this name.
     *
     * @throws InputException if there is none
     */
    public String column(String name) {
        return findColumn(name).orElseThrow(() -> new InputException(source, "there is no column '" + name + "'",
                columns.isEmpty() ? "Add it to a participants.tsv." : Suggestions.remedy(name, columns)));
    }

    /** The column of groups: the one that the user named, or else a usual one if the table has it. */
    public Optional<String> groupColumn(Optional<String> named) {
        return named.map(this::column)
                .or(() -> GROUP_NAMES.stream().flatMap(name -> findColumn(name).stream()).findFirst());
    }

    /** A row's cell in a column that {@link #column} returned. */
    public String cell(Participant row, String column) {
        return row.columns().getOrDefault(column, column.equals("file") ? row.file() : row.subject());
    }

    /** A row's group or condition; empty if there is no such column, or the cell says that it is not known. */
    public String label(Participant row, Optional<String> column) {
        return column.map(name -> cell(row, name)).filter(cell -> !Cells.isMissing(cell)).orElse("");
    }

    /** The distinct values of a column, in order of appearance and without the missing ones. */
    public List<String> values(String column) {
        return participants.stream().map(row -> cell(row, column)).filter(cell -> !Cells.isMissing(cell)).distinct()
                .toList();
    }

    /**
     * The rows that meet conditions such as {@code condition=rest}. Several values for one column are alternatives,
     * and an item without {@code =} is one more for the column before it. Commas separate items, unless a label has
     * them.
     */
    public Cohort where(List<String> conditions) {
        Map<String, Set<String>> wanted = new LinkedHashMap<>();
        String column = null;
        Deque<String> left = new ArrayDeque<>(conditions);
        while (!left.isEmpty()) {
            String condition = left.pop();
            int equals = condition.indexOf('=');
            if (equals < 0 && column == null) {
                throw new InputException("the condition '" + condition + "' names no column", "Write COLUMN=VALUE.");
            }
            column = equals < 0 ? column : column(condition.substring(0, equals));
            String typed = condition.substring(equals + 1);
            List<String> parts = findValue(column, typed).isPresent() ? List.of() : Setting.split(typed);
            for (int i = parts.size() - 1; i > 0; i--) {
                left.push(parts.get(i));
            }
            wanted.computeIfAbsent(column, key -> new HashSet<>())
                    .add(fold(value(column, parts.isEmpty() ? typed : parts.get(0))));
        }
        List<Participant> kept = participants.stream().filter(row -> wanted.entrySet().stream()
                .allMatch(rule -> rule.getValue().contains(fold(cell(row, rule.getKey()))))).toList();
        if (kept.isEmpty()) {
            throw new InputException(source, "no row meets all of " + String.join(", ", conditions),
                    "Leave a condition out.");
        }
        return with(kept, warnings);
    }

    /**
     * The value of a column that the user means, in the table's spelling.
     *
     * @throws InputException if no row has it
     */
    public String value(String column, String typed) {
        return findValue(column, typed).orElseThrow(() -> new InputException(source,
                "no row has '" + typed.strip() + "' in the column '" + column + "'",
                Suggestions.remedy(typed.strip(), values(column))));
    }

    /** The value of a column that the user means, if a row has it. */
    public Optional<String> findValue(String column, String typed) {
        return values(column).stream().filter(value -> fold(value).equals(fold(typed))).findFirst();
    }

    /** Ready to be compared by a column: labels that differ only in case or spacing are one, with a warning. */
    public Cohort unified(String column) {
        Map<String, String> spellings = new HashMap<>();
        List<String> all = new ArrayList<>(warnings);
        for (String label : values(column)) {
            String first = spellings.putIfAbsent(fold(label), label);
            if (first != null) {
                all.add("In the column '" + column + "', '" + label + "' was taken to be '" + first + "'.");
            }
            // In an otherwise plain table, a stray byte reads as a Windows-1252 character.
            findValue(column, label.replaceFirst("[^\\p{ASCII}\\p{IsGreek}]", ""))
                    .filter(plain -> !fold(plain).equals(fold(label)) && plain.matches("\\p{ASCII}+"))
                    .ifPresent(plain -> all.add("In the column '" + column + "', '" + label + "' and '" + plain
                            + "' were kept apart, though they differ by one character that may be a stray."));
        }
        return with(participants.stream().map(row -> {
            Map<String, String> cells = new LinkedHashMap<>(row.columns());
            cells.computeIfPresent(column, (key, label) -> spellings.getOrDefault(fold(label), label));
            return new Participant(row.file(), row.path(), row.subject(), Collections.unmodifiableMap(cells));
        }).toList(), all);
    }

    /** The user's decisions about a row. */
    public RecordingMarks marksOf(Participant row) {
        return marks.byFile().isEmpty() ? RecordingMarks.NONE : marks.of(Marks.key(folder(), row.path()));
    }

    /** The cohort as listed, with these marks and the cells that they replace. */
    public Cohort marked(Marks decisions) {
        Cohort plain = new Cohort(source, columns, subjectColumn, participants, warnings, decisions, sourceSha256);
        List<String> all = Stream.concat(columns.stream(), participants.stream()
                .flatMap(row -> plain.marksOf(row).cells().keySet().stream())
                .filter(column -> findColumn(column).isEmpty())).distinct().toList();
        return new Cohort(source, all, subjectColumn, participants.stream().map(row -> {
            Map<String, String> cells = new LinkedHashMap<>();
            all.forEach(column -> cells.put(column, row.columns().getOrDefault(column, "")));
            plain.marksOf(row).cells()
                    .forEach((column, value) -> cells.replace(findColumn(column).orElse(column), value));
            return new Participant(row.file(), row.path(), row.subject(), Collections.unmodifiableMap(cells));
        }).toList(), warnings, decisions, sourceSha256);
    }

    /** With other rows and warnings. */
    public Cohort with(List<Participant> rows, List<String> otherWarnings) {
        return new Cohort(source, columns, subjectColumn, rows, otherWarnings, marks, sourceSha256);
    }
}

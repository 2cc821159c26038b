package org.intrica.study.marks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.api.signal.Span;
import org.intrica.core.files.StoredFormat;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Suggestions;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.cohort.TextTable;
import org.intrica.study.cohort.TextTable.Row;
import org.intrica.study.output.Table;
import org.intrica.study.output.Table.Cell;
import org.intrica.text.Legibility;
import org.intrica.text.TextFiles;

/** Marks as a table with a row per decision, under a line that gives the format's version. */
public final class MarksFile {
    /** The file's name. */
    public static final String NAME = "marks.tsv";

    private static final StoredFormat FORMAT = new StoredFormat("the marks have", 1);
    private static final Pattern VERSION =
            Pattern.compile("(?i)^\\W*(?:Intrica\\h+)?marks,?\\h+format\\h+(\\d+(?:\\.\\d+)*)");
    private static final List<String> COLUMNS = List.of("file", "mark", "start", "end", "column", "value");
    private static final List<String> KINDS = List.of("bad", "segment", "left-out", "set");

    private MarksFile() { }

    /**
     * Reads the marks.
     *
     * @throws InputException if the file is faulty or of a later format
     */
    public static Marks read(Path file) {
        checkFormat(file);
        TextTable table = TextTable.read(file, cells -> folded(cells).containsAll(COLUMNS.subList(0, 2)))
                .orElseThrow(() -> new InputException(file, "this is not a table of marks",
                        "It needs the columns " + String.join(", ", COLUMNS) + "."));
        Legibility.requireWhole(file);
        // A mark whose file name is garbled would just not apply.
        Legibility.doubt(file).ifPresent(doubt -> {
            throw new InputException(file, "the marks are not legible", doubt);
        });
        List<String> header = folded(table.header().cells());
        Map<String, Collected> byFile = new HashMap<>();
        for (Row row : table.rows()) {
            Function<String, String> cell = column -> Table.unguarded(row.cell(header.indexOf(column)));
            try {
                byFile.computeIfAbsent(cell.apply("file").replace('\\', '/'), key -> new Collected()).add(cell);
            } catch (InputException e) {
                throw e.at(file + ", line " + row.line());
            }
        }
        return new Marks(byFile.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().marks())));
    }

    /** A spreadsheet may have put lines above that of the version, or quotes round it. */
    private static void checkFormat(Path file) {
        try {
            TextFiles.read(file).lines().map(VERSION::matcher).filter(Matcher::find)
                    .forEach(version -> FORMAT.require(version.group(1)));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private static List<String> folded(List<String> cells) {
        return cells.stream().map(Cohort::fold).toList();
    }

    /** One recording's rows, gathered so that its spans are sorted once and not after every row. */
    private static final class Collected {
        private final List<Span> bad = new ArrayList<>();
        private final List<Span> segments = new ArrayList<>();
        private final Map<String, String> cells = new HashMap<>();
        private boolean leftOut;

        void add(Function<String, String> cell) {
            String kind = Setting.kebab(cell.apply("mark"));
            if (cell.apply("file").isEmpty() || kind.equals("set") && cell.apply("column").isEmpty()) {
                throw new InputException("the mark names no file, or no column to set", "Fill in the cell.");
            }
            switch (kind) {
                case "bad" -> bad.add(span(cell));
                case "segment" -> segments.add(span(cell));
                case "left-out" -> leftOut = true;
                case "set" -> cells.put(cell.apply("column"), cell.apply("value"));
                default -> throw new InputException("there is no mark '" + kind + "'", Suggestions.remedy(kind, KINDS));
            }
        }

        RecordingMarks marks() {
            return new RecordingMarks(bad, segments, leftOut, cells);
        }
    }

    private static Span span(Function<String, String> cell) {
        double start = seconds(cell.apply("start"));
        double end = seconds(cell.apply("end"));
        if (!(end > start)) {
            throw new InputException("'" + cell.apply("start") + "' to '" + cell.apply("end") + "' is not a span",
                    "Give a start and a later end, in seconds from the first sample.");
        }
        return new Span(start, end);
    }

    private static double seconds(String text) {
        return text.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?")
                ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** Writes the marks. */
    public static void write(Marks marks, Writer out) throws IOException {
        List<List<Cell>> rows = new ArrayList<>();
        marks.byFile().forEach((file, of) -> {
            if (of.leftOut()) {
                rows.add(Cell.texts(file, "left-out", "", "", "", ""));
            }
            of.cells().forEach((column, value) -> rows.add(Cell.texts(file, "set", "", "", column, value)));
            of.segments().forEach(span -> rows.add(spanRow(file, "segment", span)));
            of.bad().forEach(span -> rows.add(spanRow(file, "bad", span)));
        });
        out.write("# Intrica marks format " + FORMAT.newest() + "\n");
        new Table(COLUMNS, rows::stream).writeTsv(out);
    }

    private static List<Cell> spanRow(String file, String kind, Span span) {
        return List.of(Cell.of(file), Cell.of(kind), Cell.of(span.start()), Cell.of(span.end()), Cell.NONE, Cell.NONE);
    }
}

package org.intrica.api.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Section;
import org.intrica.api.study.Method;

/** What an analysis gives: notes, tables and figures under one heading, in the order added. Immutable. */
public final class Findings {
    private final String title;
    private final List<?> parts;

    private record Note(String text, boolean headline) { }

    private record Caution(String text) { }

    /** Those with a {@code whole} can be told together, by their reason. */
    private record Omission(String text, String whole, String reason) { }

    private Findings(String title, List<?> parts) {
        this.title = Objects.requireNonNull(title);
        this.parts = parts;
    }

    /** Nothing yet. Findings with one title share a chapter, and empty ones are not shown. */
    public static Findings titled(String title) {
        return new Findings(title, List.of());
    }

    /** With whole sentences on what was found. */
    public Findings withNote(String note) {
        return adding(List.of(new Note(note, false)));
    }

    /** With a note that the report repeats among its main findings. */
    public Findings withHeadline(String note) {
        return adding(List.of(new Note(note, true)));
    }

    /** With whole sentences on why a result may mislead, which the host adds to the study's cautions. */
    public Findings withCaution(String caution) {
        return adding(List.of(new Caution(caution)));
    }

    /** With whole sentences on what could not be computed and why, which the command line repeats as a warning. */
    public Findings withOmission(String omission) {
        return adding(List.of(new Omission(omission, "", omission)));
    }

    /**
     * With a part that is missing from a whole, such as a measure from {@code Table II}.
     *
     * @param reason starts as a clause and ends with a full stop
     */
    public Findings withOmission(String whole, String part, String reason) {
        return adding(List.of(new Omission("Left out of " + whole + ": " + part + ", since " + reason, whole, reason)));
    }

    /** With a table. */
    public Findings with(DataTable table) {
        return adding(List.of(table));
    }

    /** With a figure, which the host puts in the section of this title. */
    public Findings with(Figure figure) {
        return adding(List.of(figure));
    }

    /** With a paragraph for the report's methods. The host adds one for the analysis' own {@code methods}. */
    public Findings with(Method method) {
        return adding(List.of(method));
    }

    /** With all of other findings after its own. */
    public Findings with(Findings more) {
        return adding(more.parts);
    }

    /** With other ids for its tables and figures. The host keeps ids distinct in this way. */
    public Findings withIds(UnaryOperator<String> ofTables, UnaryOperator<String> ofFigures) {
        return new Findings(title, parts.stream().map(part -> {
            if (part instanceof DataTable table) {
                return new DataTable(ofTables.apply(table.id()), table.title(), table.caption(), table.columns(),
                        table.rows());
            }
            return part instanceof Figure figure ? figure.withId(ofFigures.apply(figure.id())) : part;
        }).toList());
    }

    private Findings adding(List<?> more) {
        return new Findings(title, Stream.concat(parts.stream(), more.stream()
                .map(part -> part instanceof Figure figure ? figure.in(section()) : part)).toList());
    }

    private <T> Stream<T> parts(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast);
    }

    /** The heading. */
    public String title() {
        return title;
    }

    /** The section of its figures. */
    public Section section() {
        return new Section(title);
    }

    /** What was found, in words. */
    public List<String> notes() {
        return parts(Note.class).map(Note::text).toList();
    }

    /** Those notes that are main findings. */
    public List<String> headlines() {
        return parts(Note.class).filter(Note::headline).map(Note::text).toList();
    }

    /** Why results may mislead. */
    public List<String> cautions() {
        return parts(Caution.class).map(Caution::text).distinct().toList();
    }

    /** What could not be computed. */
    public List<String> omissions() {
        return parts(Omission.class).map(Omission::text).distinct().toList();
    }

    /** The omissions of several findings, with each reason told once. */
    public static List<String> omissionsInBrief(List<Findings> findings) {
        return findings.stream().flatMap(each -> each.parts(Omission.class)).distinct()
                .collect(Collectors.groupingBy(Omission::reason, LinkedHashMap::new, Collectors.toList())).values()
                .stream().map(alike -> alike.size() == 1 ? alike.get(0).text() : alike.stream().map(Omission::whole)
                        .distinct().collect(Collectors.joining(", ", "Results are left out of ",
                                ", since " + alike.get(0).reason()))).toList();
    }

    /** The tables. */
    public List<DataTable> tables() {
        return parts(DataTable.class).toList();
    }

    /** The figures. */
    public List<Figure> figures() {
        return parts(Figure.class).toList();
    }

    /** How they were made. */
    public List<Method> methods() {
        return parts(Method.class).toList();
    }

    /** Whether there is nothing for a chapter to show. */
    public boolean isEmpty() {
        return parts.stream().allMatch(part -> part instanceof Method || part instanceof Caution);
    }
}

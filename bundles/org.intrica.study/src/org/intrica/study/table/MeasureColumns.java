package org.intrica.study.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.study.Cells;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Measure;
import org.intrica.api.study.Participant;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Suggestions;
import org.intrica.study.cohort.CellNumbers;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.cohort.NumberTable;

/** Parts a table's columns into measures and what is known about the people. */
public final class MeasureColumns {
    /** What pandas and R call a column of row numbers, and the label of simulated data. */
    private static final Pattern NO_MEASURE = Pattern.compile("unnamed: \\d+|\\.\\.\\.\\d+|simulated");

    private final Cohort table;
    private final List<Heading> free;
    private final List<Heading> chosen;

    /**
     * Chooses the measures.
     *
     * @param taken the columns that have another role
     * @param names the user's choice; without any, a study's measures, or else every column of numbers
     * @throws InputException if a name fits no column, or there is no measure
     */
    public MeasureColumns(Cohort table, Set<String> taken, List<String> names, Catalogue catalogue) {
        this.table = table;
        boolean ofFiles = NumberTable.namesFiles(table);
        this.free = Heading.of(table.columns(), new Glossary(table.folder(), catalogue), ofFiles)
                .stream().filter(heading -> !taken.contains(heading.column())).toList();
        boolean ofStudy = free.stream().anyMatch(Heading::ofStudy);
        List<Heading> wanted = !names.isEmpty() ? named(names)
                : free.stream().filter(heading -> ofStudy ? heading.ofStudy() : holdsNumbers(heading)).toList();
        Set<Measure> whole = wanted.stream().filter(heading -> Feature.isOverall(heading.channel()))
                .map(Heading::measure).collect(Collectors.toSet());
        // Channels without their mean stand for themselves, or the main findings would pass them over.
        this.chosen = wanted.stream()
                .map(heading -> whole.contains(heading.measure()) ? heading : Heading.plain(heading.column())).toList();
        if (chosen.isEmpty()) {
            throw new InputException(table.source(), "no column holds numbers that could be measures",
                    "Give a table with a column for each measure, and plain numbers without units in it.");
        }
    }

    private boolean holdsNumbers(Heading heading) {
        return !NO_MEASURE.matcher(Cohort.fold(heading.column())).matches() && CellNumbers.areMeant(
                table.participants().stream().map(row -> row.columns().get(heading.column()))
                        .filter(cell -> !Cells.isMissing(cell)).toList());
    }

    private List<Heading> named(List<String> names) {
        for (String name : names) {
            if (free.stream().noneMatch(heading -> heading.isNamed(name))) {
                throw table.findColumn(name).isPresent()
                        ? new InputException(table.source(), "the column '" + name + "' has another role, so it is no "
                                + "measure", "Take it out of --columns.")
                        : new InputException(table.source(), "there is no column '" + name + "'", Suggestions.remedy(
                                name, free.stream().map(heading -> heading.measure().estimator()).distinct().toList()));
            }
        }
        Set<Measure> singledOut = free.stream().filter(heading -> names.stream().anyMatch(name -> heading.isNamed(name)
                && !name.equalsIgnoreCase(heading.measure().estimator()))).map(Heading::measure)
                .collect(Collectors.toSet());
        return names.stream().flatMap(name -> free.stream().filter(heading -> heading.isNamed(name))).distinct()
                .map(heading -> singledOut.contains(heading.measure()) ? heading.compared() : heading).toList();
    }

    /** The measures, in the order of their columns. */
    public List<Measure> measures() {
        return chosen.stream().map(Heading::measure).distinct().toList();
    }

    /** The columns that have no role and are no measure. */
    public List<String> unused() {
        Set<String> measured = measured();
        return free.stream().map(Heading::column).filter(column -> !measured.contains(column)).toList();
    }

    private Set<String> measured() {
        return Stream.concat(chosen.stream(), free.stream().filter(Heading::ofStudy)).map(Heading::column)
                .collect(Collectors.toSet());
    }

    /** The cohort without the measures' columns. */
    public Cohort people() {
        Set<String> measured = measured();
        List<String> columns = table.columns().stream().filter(column -> !measured.contains(column)).toList();
        return new Cohort(table.source(), columns, table.subjectColumn(), table.participants().stream().map(row -> {
            Map<String, String> cells = new LinkedHashMap<>(row.columns());
            cells.keySet().removeAll(measured);
            return new Participant(row.file(), row.path(), row.subject(), Collections.unmodifiableMap(cells));
        }).toList(), table.warnings(), table.marks(), table.sourceSha256());
    }

    /**
     * The values in one of the table's rows.
     *
     * @throws InputException if a measure's cell is filled and no number
     */
    public List<Feature> features(Participant row) {
        List<Feature> features = new ArrayList<>();
        for (Heading heading : chosen) {
            String cell = row.columns().get(heading.column());
            OptionalDouble number = Cells.number(cell);
            if (number.isEmpty() && !Cells.isMissing(cell)) {
                throw new InputException("the column '" + heading.column() + "' has '" + cell + "', which is no number",
                        CellNumbers.REMEDY + " If the column is no measure, name those that are with --columns.")
                        .at(table.source() + ", " + row.file());
            }
            number.ifPresent(value -> features.add(new Feature(heading.measure().estimator(),
                    heading.measure().output(), heading.channel(), new Estimate.Value(value), "")));
        }
        return features;
    }
}

package org.intrica.analysis.standard.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.analysis.standard.Sheaf;
import org.intrica.analysis.standard.internal.CorrelationMatrix.Entry;
import org.intrica.api.Numbers;
import org.intrica.api.Param;
import org.intrica.api.analysis.Analysis;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.analysis.DataTable.Cell;
import org.intrica.api.analysis.DataTable.Column;
import org.intrica.api.analysis.Findings;
import org.intrica.api.figure.Axis;
import org.intrica.api.figure.Chart;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.api.study.Contrast.Arm;
import org.intrica.api.study.StudyResult;
import org.intrica.api.study.Variable;
import org.intrica.figure.kit.Charts;
import org.intrica.stats.Correlation;
import org.intrica.stats.PValues;

/** For each condition, the matrices of r and p between measures, and a table of the pairs. */
public final class Correlations implements Analysis<Correlations.Settings> {
    /** The colours of −log₁₀ p end here, so that one near-perfect pair does not leave all others pale. */
    private static final double MOST_DECADES = 10;
    private static final int MOST_FOR_HALF_WIDTH = 6;

    /** The settings. */
    public record Settings(
            @Param(help = Help.MEASURES) List<String> measures,
            @Param(help = Help.METHOD, byDefault = "pearson") Coefficient method,
            @Param(help = Help.TITLE, byDefault = "Correlations between measures") String title,
            @Param(help = Help.LABEL) Optional<String> label) { }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Optional<String> methods(Settings settings) {
        return Optional.of("Pairs of measures were correlated across the subjects of all groups by "
                + settings.method().title() + ", separately in each condition. The two-sided p-values were corrected "
                + "over the pairs.");
    }

    @Override
    public Findings analyse(StudyResult study, Settings settings, AnalysisContext context) {
        Sheaf sheaf = new Sheaf(study, "correlations", settings.title(), settings.label());
        List<Variable> variables = Selection.of(study, settings.measures(), context, sheaf);
        if (variables.size() == 1) {
            sheaf.omit("everything", "only one measure has values. Name two or more in the setting 'measures'.");
        }
        for (Arm condition : variables.size() < 2 ? List.<Arm>of() : Conditions.of(study)) {
            CorrelationMatrix matrix = CorrelationMatrix.of(variables, condition, settings.method(), context);
            String where = condition.name().isEmpty() ? "" : " " + condition.name();
            if (matrix.missing() > 0) {
                sheaf.omit((matrix.entries().isEmpty() ? "every pair" : matrix.missing() + " of the pairs") + where,
                        "a correlation needs three subjects with both values, and values that vary.");
            }
            if (!matrix.entries().isEmpty()) {
                String caption = "Each subject with both values counts once" + where + ". The groups are pooled, so "
                        + "a difference between them adds to a correlation. Significant means a p below "
                        + Numbers.exact(PValues.LEVEL) + " once adjusted over the " + matrix.entries().size()
                        + " pairs (" + study.protocol().correction().name() + ")." + Verdicts.noAdjustment(study)
                        + Verdicts.cautions(variables);
                figures(matrix, variables, settings.method(), where, sheaf)
                        .forEach(figure -> sheaf.add(figure.withCaption(caption).withWidth(
                                variables.size() > MOST_FOR_HALF_WIDTH ? Figure.Width.WHOLE : Figure.Width.HALF)));
                sheaf.addTable(where, settings.method().title() + where, caption, columns(settings.method()),
                        matrix.entries().stream().map(entry -> row(entry, variables)).toList());
            }
        }
        return sheaf.findings();
    }

    private static List<Figure> figures(CorrelationMatrix matrix, List<Variable> variables, Coefficient method,
            String where, Sheaf sheaf) {
        // The columns go by the rows' numbers, since titles are too long to stand side by side.
        Axis columns = Axis.categories("",
                IntStream.rangeClosed(1, matrix.size()).mapToObj(Integer::toString).toList());
        Axis rows = Axis.categories("", IntStream.range(0, matrix.size())
                .mapToObj(i -> variables.get(i).measure().title() + "\u00a0(" + (i + 1) + ")").toList());
        double[][] r = matrix.square(entry -> entry.correlation().r());
        double[][] adjusted = matrix.square(Entry::adjustedP);
        double[][] decades = matrix.square(entry -> Math.min(MOST_DECADES, -Math.log10(entry.correlation().p())));
        Chart ofR = Charts.heatMap(columns, rows, new Layer.HeatMap(method.symbol(), r, new Axis.Range(-1, 1)),
                (row, column) -> Double.isNaN(r[row][column]) ? "" : Coefficient.text(r[row][column]));
        Chart ofP = Charts.heatMap(columns, rows,
                new Layer.HeatMap("−log₁₀ p", decades, new Axis.Range(0, MOST_DECADES)),
                (row, column) -> Verdicts.isSignificant(adjusted[row][column]) ? "●" : "");
        return List.of(sheaf.figure("r" + where, method.title() + where, ofR),
                sheaf.figure("p" + where, "p of " + method.title() + where, ofP,
                        "not adjusted; colours end at 10⁻¹⁰; ● significant"));
    }

    private static List<Column> columns(Coefficient method) {
        return Stream.of(Column.named("Measure", "With", "n", method.symbol()),
                List.of(new Column("95% interval", "low"), new Column("95% interval", "high")),
                Column.named("p", "adjusted p", "significant")).flatMap(List::stream).toList();
    }

    private static List<Cell> row(Entry entry, List<Variable> variables) {
        Correlation found = entry.correlation();
        return List.of(Cell.of(variables.get(entry.row()).measure().title()),
                Cell.of(variables.get(entry.column()).measure().title()), Cell.count(found.n()), Cell.of(found.r()),
                Cell.of(found.low()), Cell.of(found.high()), Cell.p(found.p()), Cell.p(entry.adjustedP()),
                Cell.of(Verdicts.yesOrNo(entry.adjustedP())));
    }
}

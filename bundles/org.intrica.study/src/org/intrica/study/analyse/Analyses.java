package org.intrica.study.analyse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intrica.api.InputException;
import org.intrica.api.analysis.Analysis;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.analysis.Findings;
import org.intrica.api.figure.Figure;
import org.intrica.api.study.Method;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Configured;
import org.intrica.core.Extension;

/** Runs a recipe's analyses. One that fails costs only its own findings. */
public final class Analyses {
    /** Leaves room for a number within the length of a safe id. */
    private static final int LONGEST_STEM = 95;

    private Analyses() { }

    /**
     * The findings of each.
     *
     * @param problems takes a message for each analysis that crashed
     */
    public static List<Findings> of(StudyResult study, List<Configured<Analysis<?>>> analyses, AnalysisContext context,
            Consumer<String> problems) {
        return analyses.stream().map(each -> guarded(study, each, context, problems)).toList();
    }

    /** Joins the findings that share a title, and drops the empty ones. An id that recurs gets a number. */
    public static List<Findings> chapters(List<Findings> findings) {
        Map<String, Findings> byTitle = new LinkedHashMap<>();
        UnaryOperator<String> tableIds = distinctIds();
        UnaryOperator<String> figureIds = distinctIds();
        findings.stream().filter(each -> !each.isEmpty())
                .forEach(each -> byTitle.merge(each.title(), each, Findings::with));
        return byTitle.values().stream().map(chapter -> chapter.withIds(tableIds, figureIds)).toList();
    }

    private static UnaryOperator<String> distinctIds() {
        Set<String> taken = new HashSet<>();
        return wanted -> {
            String id = wanted;
            for (int copy = 2; !taken.add(id); copy++) {
                id = Figure.safeId(wanted.substring(0, Math.min(wanted.length(), LONGEST_STEM)) + " " + copy);
            }
            return id;
        };
    }

    private static Findings guarded(StudyResult study, Configured<Analysis<?>> analysis, AnalysisContext context,
            Consumer<String> problems) {
        Findings none = Findings.titled(analysis.extension().name());
        try {
            return Objects.requireNonNull(run(analysis.instance(), analysis, study, context));
        } catch (InputException e) {
            return none.withOmission("the analysis '" + analysis.extension().id() + "'", "everything",
                    (e.place().isEmpty() ? "" : e.place() + ": ") + e.problem() + ". " + e.remedy());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            String message = "The " + analysis.extension() + " failed (" + e + "). Tell the authors of "
                    + analysis.extension().plugin().name() + ".";
            problems.accept(message);
            return none.withOmission(message);
        }
    }

    private static <P extends Record> Findings run(Analysis<P> analysis, Configured<?> configured, StudyResult study,
            AnalysisContext context) {
        P settings = configured.settingsFor(analysis);
        Findings findings = analysis.analyse(study, settings, context);
        Extension<?> extension = configured.extension();
        return analysis.methods(settings).filter(text -> !findings.tables().isEmpty() || !findings.figures().isEmpty())
                .map(text -> findings.with(new Method(extension.id(), extension.name(), text, extension.citations())))
                .orElse(findings);
    }
}

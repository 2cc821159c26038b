package org.intrica.cli;

import java.nio.file.Path;
import org.intrica.api.study.Quality;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Catalogue;
import org.intrica.study.FinishedStudy;
import org.intrica.study.Phrases;
import org.intrica.study.Study;
import org.intrica.study.measure.Engine;
import org.intrica.study.output.Figures;
import org.intrica.study.output.StudyFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code intrica study}. */
public final class StudyCommand extends ParsedCommand {
    public StudyCommand() {
        super("study", Options::new);
    }

    /** Runs a study, writes its folder and prints the report's path. */
    static int run(Study study, Path out, Engine engine, Catalogue catalogue, Console console) {
        StudyFiles.checkWritable(out, study.cohort());
        FinishedStudy finished = study.run(engine);
        StudyResult result = finished.result();
        finished.problems().forEach(console::error);
        if (finished.whyEmpty().isEmpty()) {
            warn(result, console);
            finished.interpretation().omissions().forEach(console::warn);
        }
        StudyFiles.write(finished, Figures.of(finished, catalogue, console::warn), out).forEach(console::warn);
        if (finished.whyEmpty().isPresent()) {
            throw finished.whyEmpty().get().at(finished.cohort().source().toString());
        }
        long used = result.recordings().stream().filter(each -> each.quality().status() == Quality.Status.USED).count();
        console.err().println("Used " + used + " of " + Phrases.count(result.recordings().size(), "recording")
                + (finished.fromCache() > 0 ? "; " + finished.fromCache() + " came from the cache." : "."));
        console.out().println(out.toAbsolutePath().normalize().resolve(StudyFiles.REPORT));
        return finished.problems().isEmpty() ? DONE : PARTLY_DONE;
    }

    static void warn(StudyResult result, Console console) {
        result.recordings().forEach(recording -> recording.quality().warnings()
                .forEach(console.about(recording.participant().path())::warn));
        result.cautions().forEach(console::warn);
        if (result.protocol().subjectColumn().isEmpty()) {
            console.err().println("No column names the subjects, so each recording counts as a different person. "
                    + "If some are repeats, give a participants table's column with --subject.");
        }
    }

    private static final class Options implements Invocation {
        @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
        private Path out;

        @Mixin
        private StudyFlags flags;

        @Mixin
        private ClusterFlags cluster;

        @Override
        public int run(Catalogue catalogue, Console console) {
            Study study = flags.study(catalogue, console);
            return cluster.run(study, flags.running(), catalogue, console,
                    engine -> StudyCommand.run(study, out, engine, catalogue, console));
        }
    }
}

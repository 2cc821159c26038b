package org.intrica.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intrica.api.InputException;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.ChannelType;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.study.Quality;
import org.intrica.core.Catalogue;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.RecordingFiles;
import org.intrica.study.Phrases;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.measure.Survey;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intrica export}. */
public final class ExportCommand extends ParsedCommand {
    public ExportCommand() {
        super("export", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(paramLabel = "FILE", description = "A recording.")
        private Path file;

        @Option(names = "--out", required = true, paramLabel = "FILE",
                description = "The file to write; its suffix chooses the format.")
        private Path out;

        @Mixin
        private StepFlags steps;

        @Mixin
        private SignalFlags signals;

        @Mixin
        private MarksFlags marks;

        @Override
        public int run(Catalogue catalogue, Console console) {
            Pipeline pipeline = signals.pipeline(catalogue, steps.specs());
            RecordingFiles files = new RecordingFiles(catalogue);
            files.writerFor(out);
            AtomicFiles.checkReplaceable(out);
            AtomicFiles.checkFolder(out.toAbsolutePath().getParent());
            try (Recording raw = pipeline.open(file, console.about(file))) {
                checkSparesInput(files);
                Recording clean = pipeline.clean(raw, marks.of(file, console), console.about(file));
                Quality quality = Survey.of(raw, clean, List.of()).quality();
                if (quality.status() != Quality.Status.USED) {
                    throw new InputException(file, quality.reason(), "Export it with fewer or milder steps.");
                }
                files.writeKeeping(Recordings.only(clean, Recordings.analysed(clean)), out, console.about(out));
                quality.badChannels().forEach(bad -> console.warn(file + ": " + bad.label() + " is left out as "
                        + bad.reason() + "."));
                List<String> others = raw.channels().stream().filter(channel -> channel.type() != ChannelType.EEG)
                        .map(Channel::label).toList();
                if (pipeline.options().channels().isEmpty() && !others.isEmpty()) {
                    console.err().println("Not EEG, so left out: " + Phrases.list(others)
                            + ". Add '--channels all' to export every channel.");
                }
                return DONE;
            } catch (IOException e) {
                throw InputException.unwritable(out, e);
            } catch (InputException e) {
                throw e.at(file.toString());
            }
        }

        private void checkSparesInput(RecordingFiles files) throws IOException {
            List<Path> parts = new ArrayList<>(List.of(file));
            parts.addAll(files.companionsOf(file));
            files.sidecarsOf(file).forEach(found -> parts.addAll(found.files()));
            for (Path part : parts) {
                if (Files.exists(out) && Files.isSameFile(part, out)) {
                    throw new InputException(out, "this is " + (part.equals(file) ? "" : "part of ")
                            + "the input, which is never changed", "Choose another name.");
                }
            }
        }
    }
}

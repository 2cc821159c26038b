package org.intrica.scripting;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Kind;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.intrica.study.marks.MarksFinder;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.study.measure.Estimation;
import org.intrica.study.measure.Job;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.measure.Workers;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.study.recipe.Toolset;

/**
 * Gives the numbers of {@code intrica measure} to a Java program.
 *
 * <pre>{@code
 * Measurer measurer = Measurer.of("lz76", "sample-entropy:m=3").withSteps("bandpass:low=1,high=40");
 * OptionalDouble complexity = measurer.measure(samples, 250).value("lz76");
 * }</pre>
 *
 * <p>It is immutable, so any number of threads may share one, and each {@code with} method returns a changed copy. It
 * writes no file and keeps no cache. Every method throws {@link InputException}, with the cause and the remedy, for a
 * wrong id, setting or file. A signal that is flat, short or not finite is no error: its results are undefined.
 */
public final class Measurer {
    private final List<Job> jobs;
    private final Pipeline pipeline;
    private final boolean marked;

    private Measurer(List<Job> jobs, Pipeline pipeline, boolean marked) {
        this.jobs = jobs;
        this.pipeline = pipeline;
        this.marked = marked;
    }

    /** One for these estimators, each a SPEC as after {@code -e}: {@code id} or {@code id:key=value,key=value}. */
    public static Measurer of(String... estimators) {
        if (estimators.length == 0) {
            throw new InputException("no estimator is named", "Give one; 'intrica list estimators' shows them.");
        }
        Catalogue catalogue = Catalogue.installed();
        List<Configured<Estimator<?>>> chosen =
                Toolset.estimators(Arrays.stream(estimators).map(Spec::parse).toList(), catalogue);
        return new Measurer(chosen.stream().map(each -> Job.of(Toolset.labelOf(each, chosen), each)).toList(),
                new Pipeline(catalogue, Recipe.blank().signals(), List.of()), true);
    }

    /** With these steps, in this order and in place of any before, each a SPEC as after {@code --step}. */
    public Measurer withSteps(String... steps) {
        Catalogue catalogue = pipeline.catalogue();
        return new Measurer(jobs, new Pipeline(catalogue, pipeline.options(),
                Arrays.stream(steps).map(step -> catalogue.configure(Kind.STEP, Spec.parse(step))).toList()), marked);
    }

    /** On these channels in this order, or on {@code all}. Without any, it takes the EEG channels. */
    public Measurer withChannels(String... labels) {
        return with("channels", Setting.join(List.of(labels)));
    }

    /** With the sampling rate of files that state none. */
    public Measurer withRate(double hertz) {
        return with("rate", Double.toString(hertz));
    }

    /** With another seed than 1 for what is random, such as surrogates. */
    public Measurer withSeed(long seed) {
        return with("seed", Long.toString(seed));
    }

    /** Ignoring the marks that were made on files in the workbench. */
    public Measurer withoutMarks() {
        return new Measurer(jobs, pipeline, false);
    }

    private Measurer with(String key, String value) {
        SignalOptions options = Settings.with(pipeline.options(), SignalOptions.class, Map.of(key, value));
        return new Measurer(jobs, new Pipeline(pipeline.catalogue(), options, pipeline.steps()), marked);
    }

    /** Measures one channel, called {@code signal}, whose samples are in microvolts and are left as they are. */
    public Measurement measure(double[] samples, double hertz) {
        return measure(List.of("signal"), new double[][] {samples}, hertz);
    }

    /** Measures channels of one length and rate, with an array for each label. A label such as ECG is not EEG. */
    public Measurement measure(List<String> labels, double[][] samples, double hertz) {
        if (!(hertz > 0 && Double.isFinite(hertz))) {
            throw new InputException("the sampling rate cannot be " + hertz, "Give it in Hz, as a positive number.");
        }
        if (labels.size() != samples.length) {
            throw new InputException("there are " + labels.size() + " labels for " + samples.length + " arrays",
                    "Give one array of samples for each channel.");
        }
        if (Arrays.stream(samples).anyMatch(channel -> channel.length != samples[0].length)) {
            throw new InputException("the channels differ in length", "Cut them to one length.");
        }
        return measure(Recordings.of("arrays", IntStream.range(0, samples.length)
                .mapToObj(i -> Channel.of(labels.get(i), hertz, samples[i].length)).toList(), samples));
    }

    /** Measures a recording of your own making, as with gaps or several rates, and leaves it open. */
    public Measurement measure(Recording recording) {
        List<String> labels = recording.channels().stream().map(Channel::label).toList();
        for (String label : labels) {
            if (label.isBlank() || Feature.isOverall(label) || Collections.frequency(labels, label) > 1) {
                throw new InputException("the label '" + label + "' does not tell a channel's results from the others",
                        "Give each channel a label of its own, other than 'mean' and 'all'.");
            }
        }
        return measure(recording, RecordingMarks.NONE, newWarnings());
    }

    /** Measures a file of any format that Intrica reads, with the marks that the workbench has saved for it. */
    public Measurement measure(Path file) {
        Collection<String> warnings = newWarnings();
        try (Recording recording = pipeline.open(file, warnings::add)) {
            return measure(recording, marked ? marksOf(file, warnings) : RecordingMarks.NONE, warnings);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private static RecordingMarks marksOf(Path file, Collection<String> warnings) {
        MarksFinder.Found found = new MarksFinder().find(file);
        if (!found.marks().bad().isEmpty() || !found.marks().segments().isEmpty()) {
            warnings.add("Using the marks in " + found.folder().marksFile() + "; withoutMarks() ignores them.");
        }
        return found.marks();
    }

    private Measurement measure(Recording recording, RecordingMarks marks, Collection<String> warnings) {
        Estimation estimation =
                new Estimation(pipeline.clean(recording, marks, warnings::add), pipeline.options().seed());
        Map<Job, List<Feature>> features = estimation.run(jobs, new Workers(1, () -> false));
        jobs.forEach(job -> estimation.crash(job)
                .ifPresent(crash -> warnings.add("The estimator " + job.label() + " failed: " + crash)));
        return new Measurement(jobs.stream().flatMap(job -> features.get(job).stream()).toList(),
                List.copyOf(warnings));
    }

    private static Collection<String> newWarnings() {
        return Collections.synchronizedSet(new LinkedHashSet<>());
    }
}

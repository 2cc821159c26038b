package org.intrica.topics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.Training;
import org.intrica.api.model.Weights;

/**
 * Turns series into vectors of {@link Words#CELLS} beta log ratios for a classifier. All that is fitted or augmented,
 * and the {@link SharedLength}, comes from the training that {@link #fit} is given. Immutable.
 */
public final class TopicFeatures {
    private static final String RATIOS = "topic-ratios";
    private static final String LENGTH = "topic-length";

    private final TextOptions text;
    private final SharedLength length;
    /** The vector of the model across the training recordings, if there is one. */
    private final Optional<double[]> shared;

    /** What the documents are. */
    public enum Documents {
        /** Each recording has its own model, of its stretches. */
        STRETCHES,
        /** One model has the training recordings as documents. A vector holds its ratios for the words that occur. */
        RECORDINGS
    }

    /**
     * The choices.
     *
     * @param balance whether jittered copies bring each class up to the size of the largest
     * @param copies how many times that size, or the class's own, is added in further copies
     */
    public record Options(TextOptions text, Documents documents, boolean balance, int copies) {
        /** Refuses a negative number of copies. */
        public Options {
            if (copies < 0) {
                throw new IllegalArgumentException("the number of copies cannot be negative");
            }
        }

        /** Sentences for a report's methods. */
        public String methods() {
            String fitted = documents == Documents.STRETCHES ? text.documentMethods()
                    : "One model was fitted in each training fold, with its recordings as documents.";
            return String.join(" ", TextOptions.wordMethods(text.scale()), SharedLength.METHODS, fitted,
                    TopicModel.methods(text.seed()))
                    + " A recording's 1,100 features were the log ratios of beta of its words from 10 to 999 with a "
                    + "beta above 1/1000 in either topic, and otherwise 0." + jitterMethods();
        }

        /** The sentence on the copies, after a space; nothing if there are none. */
        public String jitterMethods() {
            return !balance && copies == 0 ? "" : " Within each training fold, copies with a uniform jitter of ±1 "
                    + (balance ? "made the classes equally large" : "") + (balance && copies > 0 ? " and " : "")
                    + (copies > 0 ? "multiplied each class by " + (1 + copies) : "") + ".";
        }
    }

    /**
     * What a fit gives.
     *
     * @param training the recordings' vectors in their order, and then those of the jittered copies, each with the
     *        class and the subject of its original
     * @param originals the number of rows that are no copies
     */
    public record Fitted(TopicFeatures features, Training<double[]> training, int originals) { }

    private TopicFeatures(TextOptions text, SharedLength length, Optional<double[]> shared) {
        this.text = text;
        this.length = length;
        this.shared = shared;
    }

    /**
     * Augments a training and fits to it.
     *
     * @throws org.intrica.api.InputException as {@link #vector} does
     */
    public static Fitted fit(Training<Estimate> training, Options options) {
        SharedLength length = SharedLength.of(training);
        Training<Version> augmented = Copies.versions(training, options, length);
        List<Version> versions = augmented.inputs();
        Optional<double[]> shared = Optional.empty();
        List<double[]> vectors;
        if (options.documents() == Documents.STRETCHES) {
            vectors = each(versions, training, Version::ownVector);
        } else {
            List<WordCounts> texts = each(versions, training, Version::words);
            double[] ratios = TopicModel.ofDocuments(texts, options.text().seed()).vector();
            vectors = texts.stream().map(words -> present(ratios, words)).toList();
            shared = Optional.of(ratios);
        }
        return new Fitted(new TopicFeatures(options.text(), length, shared), new Training<>(vectors,
                augmented.classes(), augmented.subjects(), training.classCount(), training.seed(),
                training.cancelled()), training.size());
    }

    private static <T> List<T> each(List<Version> versions, Training<?> training, Function<Version, T> work) {
        return versions.stream().map(version -> {
            if (training.cancelled().getAsBoolean()) {
                throw new CancellationException();
            }
            return work.apply(version);
        }).toList();
    }

    /** The features that {@linkplain #addTo added} these weights, under the same options. */
    public static TopicFeatures restore(Weights weights, Options options) {
        return new TopicFeatures(options.text(), new SharedLength((int) weights.get(LENGTH)[0]),
                options.documents() == Documents.STRETCHES ? Optional.empty() : Optional.of(weights.get(RATIOS)));
    }

    /** A classifier's weights with all that {@link #restore} needs, under names that start with {@code topic-}. */
    public Weights addTo(Weights weights) {
        return shared.map(ratios -> weights.with(RATIOS, ratios)).orElse(weights).with(LENGTH, length.steps());
    }

    /**
     * The vector of any series, which is not jittered and changes nothing.
     *
     * @throws org.intrica.api.InputException if it is no curve, is too short for its own topics, or has no word with a
     * cell
     */
    public double[] vector(Estimate series) {
        Version version = new Version(Version.curve(series), text, length, 0);
        return shared.map(ratios -> present(ratios, version.words())).orElseGet(version::ownVector);
    }

    /**
     * A vector and then its absolute values. Where the topics are weak the signs are noise, and only the sizes show
     * which words occur.
     */
    public static double[] withSizes(double[] ratios) {
        return DoubleStream.concat(Arrays.stream(ratios), Arrays.stream(ratios).map(Math::abs)).toArray();
    }

    private static double[] present(double[] ratios, WordCounts words) {
        double[] vector = new double[Words.CELLS];
        Arrays.stream(words.values()).filter(Words::hasCell).mapToInt(Words::cell)
                .forEach(cell -> vector[cell] = ratios[cell]);
        return vector;
    }
}

package org.intrica.study.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.Weights;
import org.intrica.api.signal.Segment;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Quality;

/** The binary form of cache entries, which keeps every double exact. */
final class Codecs {
    static final Codec<Survey> SURVEY = new Codec<>(Codecs::writeSurvey, Codecs::readSurvey);
    static final Codec<List<Feature>> FEATURES = new Codec<>(
            (out, features) -> writeList(out, features, Codecs::writeFeature), in -> readList(in, Codecs::readFeature));
    static final Codec<List<String>> TEXTS = new Codec<>(
            (out, texts) -> writeList(out, texts, Codecs::writeText), in -> readList(in, Codecs::readText));
    static final Codec<Weights> WEIGHTS = new Codec<>(Codecs::writeWeights, Codecs::readWeights);

    private Codecs() { }

    record Codec<T>(Encoder<T> encoder, Decoder<T> decoder) { }

    interface Encoder<T> {
        void write(DataOutput out, T value) throws IOException;
    }

    interface Decoder<T> {
        T read(DataInput in) throws IOException;
    }

    private static void writeSurvey(DataOutput out, Survey survey) throws IOException {
        Quality quality = survey.quality();
        writeText(out, quality.status().name());
        writeText(out, quality.reason());
        out.writeDouble(quality.rate());
        out.writeInt(quality.channels());
        out.writeDouble(quality.secondsRecorded());
        out.writeDouble(quality.secondsUsed());
        writeList(out, quality.rejected(), (to, rejected) -> {
            writeText(to, rejected.reason());
            to.writeDouble(rejected.seconds());
        });
        writeList(out, quality.badChannels(), (to, bad) -> {
            writeText(to, bad.label());
            writeText(to, bad.reason());
        });
        writeList(out, quality.warnings(), Codecs::writeText);
        out.writeDouble(quality.fileRate());
        writeList(out, survey.usable(), (to, segment) -> {
            to.writeDouble(segment.onset());
            to.writeDouble(segment.duration());
            to.writeDouble(segment.position());
        });
        writeList(out, survey.channels(), Codecs::writeText);
        out.writeDouble(survey.fileLowPass());
        out.writeDouble(survey.lowPass());
        writeText(out, survey.sampleHash());
    }

    private static Survey readSurvey(DataInput in) throws IOException {
        Quality quality = new Quality(Quality.Status.valueOf(readText(in)), readText(in), in.readDouble(), in.readInt(),
                in.readDouble(), in.readDouble(),
                readList(in, from -> new Quality.Rejected(readText(from), from.readDouble())),
                readList(in, from -> new Quality.BadChannel(readText(from), readText(from))),
                readList(in, Codecs::readText), in.readDouble());
        return new Survey(quality,
                readList(in, from -> new Segment(from.readDouble(), from.readDouble(), from.readDouble())),
                readList(in, Codecs::readText), in.readDouble(), in.readDouble(), readText(in));
    }

    private static void writeFeature(DataOutput out, Feature feature) throws IOException {
        writeText(out, feature.estimator());
        writeText(out, feature.output());
        writeText(out, feature.channel());
        if (feature.estimate() instanceof Estimate.Value number) {
            out.writeByte('V');
            out.writeDouble(number.value());
        } else if (feature.estimate() instanceof Estimate.Curve curve) {
            out.writeByte('C');
            writeText(out, curve.axis());
            writeNumbers(out, curve.at());
            writeNumbers(out, curve.values());
        } else if (feature.estimate() instanceof Estimate.Matrix matrix) {
            out.writeByte('M');
            writeList(out, matrix.rows(), Codecs::writeText);
            writeList(out, matrix.columns(), Codecs::writeText);
            writeList(out, List.of(matrix.values()), Codecs::writeNumbers);
        } else {
            out.writeByte('U');
            writeText(out, ((Estimate.Undefined) feature.estimate()).reason());
        }
        writeText(out, feature.note());
    }

    private static Feature readFeature(DataInput in) throws IOException {
        return new Feature(readText(in), readText(in), readText(in), readEstimate(in), readText(in));
    }

    private static Estimate readEstimate(DataInput in) throws IOException {
        return switch (in.readByte()) {
            case 'V' -> new Estimate.Value(in.readDouble());
            case 'C' -> new Estimate.Curve(readText(in), readNumbers(in), readNumbers(in));
            case 'M' -> new Estimate.Matrix(readList(in, Codecs::readText), readList(in, Codecs::readText),
                    readList(in, Codecs::readNumbers).toArray(double[][]::new));
            default -> new Estimate.Undefined(readText(in));
        };
    }

    private static void writeWeights(DataOutput out, Weights weights) throws IOException {
        writeList(out, weights.names(), (to, name) -> {
            writeText(to, name);
            writeNumbers(to, weights.get(name));
        });
    }

    private static Weights readWeights(DataInput in) throws IOException {
        Weights weights = Weights.NONE;
        for (int left = in.readInt(); left > 0; left--) {
            weights = weights.with(readText(in), readNumbers(in));
        }
        return weights;
    }

    private static void writeNumbers(DataOutput out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] readNumbers(DataInput in) throws IOException {
        double[] numbers = new double[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }

    private static void writeText(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static <T> void writeList(DataOutput out, List<T> items, Encoder<T> encoder) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            encoder.write(out, item);
        }
    }

    private static <T> List<T> readList(DataInput in, Decoder<T> decoder) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(decoder.read(in));
        }
        return items;
    }
}

package org.intrica.study.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.api.model.Weights;

/**
 * The bytes in which a result goes from one process to another.
 *
 * @param <R> the result
 */
public final class Packing<R> {
    /** Named numbers. */
    public static final Packing<Weights> WEIGHTS = new Packing<>(Codecs.WEIGHTS);
    /** The numbers of a fit, or none if it failed. */
    public static final Packing<Optional<Weights>> FIT = new Packing<>(new Codecs.Codec<>((out, fit) -> {
        out.writeBoolean(fit.isPresent());
        if (fit.isPresent()) {
            WEIGHTS.write(out, fit.get());
        }
    }, in -> in.readBoolean() ? Optional.of(WEIGHTS.read(in)) : Optional.empty()));
    /** Unlike the cache's own entries, it holds failures too. */
    static final Packing<Outcome> OUTCOME = new Packing<>(new Codecs.Codec<>(Packing::writeOutcome,
            Packing::readOutcome));

    private final Codecs.Codec<R> codec;

    private Packing(Codecs.Codec<R> codec) {
        this.codec = codec;
    }

    /** Writes a result. */
    public void write(DataOutput out, R result) throws IOException {
        codec.encoder().write(out, result);
    }

    /** Reads what was written. */
    public R read(DataInput in) throws IOException {
        return codec.decoder().read(in);
    }

    Codecs.Codec<R> codec() {
        return codec;
    }

    private static void writeOutcome(DataOutput out, Outcome outcome) throws IOException {
        out.writeBoolean(outcome instanceof Outcome.Measured);
        if (outcome instanceof Outcome.Measured measured) {
            Codecs.SURVEY.encoder().write(out, measured.survey());
            Codecs.FEATURES.encoder().write(out, measured.features());
            Codecs.TEXTS.encoder().write(out, measured.crashes());
            out.writeBoolean(measured.cached());
        } else {
            InputException fault = ((Outcome.Failed) outcome).fault();
            Codecs.TEXTS.encoder().write(out, List.of(fault.problem(), fault.remedy(), fault.place()));
        }
    }

    private static Outcome readOutcome(DataInput in) throws IOException {
        if (in.readBoolean()) {
            return new Outcome.Measured(Codecs.SURVEY.decoder().read(in), Codecs.FEATURES.decoder().read(in),
                    Codecs.TEXTS.decoder().read(in), in.readBoolean());
        }
        List<String> parts = Codecs.TEXTS.decoder().read(in);
        return new Outcome.Failed(new InputException(parts.get(0), parts.get(1)).at(parts.get(2)));
    }
}

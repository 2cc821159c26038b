package org.intrica.executor.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.intrica.api.InputException;

/** Slurm's programs. Arguments reach them as they are, without a shell. */
interface Commands {
    /** Those on the PATH. */
    Commands INSTALLED = Commands::start;

    /** What a program gave. */
    record Reply(int code, String out, String err) {
        /** Its complaint, on one line. */
        String complaint() {
            return err.strip().replaceAll("\\s*\\R\\s*", "; ").replaceFirst("\\.$", "");
        }
    }

    /**
     * Runs one with this standard input. An interrupt waits, since a submission that is cut short leaves a job unknown.
     *
     * @throws InputException if it is not installed
     */
    Reply run(List<String> command, String input);

    private static Reply start(List<String> command, String input) {
        ProcessBuilder builder = new ProcessBuilder(command);
        // A user's defaults for these would filter or reshape the replies.
        builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SBATCH_(WAIT|ARRAY_INX)"));
        try {
            Process process = builder.start();
            CompletableFuture<String> out = textOf(process.getInputStream());
            CompletableFuture<String> err = textOf(process.getErrorStream());
            feed(process, input);
            return new Reply(process.onExit().join().exitValue(), out.join(), err.join());
        } catch (IOException e) {
            throw new InputException("Slurm's " + command.get(0) + " cannot be started", "Run this on a machine from "
                    + "which you can submit jobs, or use --shard with another scheduler.");
        }
    }

    private static void feed(Process process, String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // It has ended without reading, and its reply says why.
        }
    }

    private static CompletableFuture<String> textOf(InputStream stream) {
        return CompletableFuture.supplyAsync(() -> {
            try (stream) {
                return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                return "";
            }
        }, work -> new Thread(work, "Intrica Slurm reply").start());
    }
}

package org.intrica.executor.slurm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.api.Param;

/** What each task asks of the cluster. Whatever is left out is the site's default. */
public record SlurmSettings(
        @Param(help = "Partition, or several of which any will do") List<String> partition,
        @Param(help = "Time limit of a task: minutes, H:MM:SS, D-HH:MM:SS, or a number with m, h or d")
        Optional<String> time,
        @Param(help = "Memory of a task, such as 4G or 500M; half of it is Java's heap") Optional<String> memory,
        @Param(help = "Most tasks that run at once", min = 1) OptionalInt parallel,
        @Param(help = "Account to charge") Optional<String> account,
        @Param(help = "Quality of service") Optional<String> qos,
        @Param(help = "Further options of sbatch, such as --constraint=avx2") List<String> options) {
    private static final Pattern SLURM_TIME = Pattern.compile("(\\d{1,6}-)?\\d{1,6}(:\\d{1,2}){0,2}");
    private static final Pattern PLAIN_TIME = Pattern.compile("(\\d{1,6}) ?(m|min|h|d)");
    private static final Pattern MEMORY = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?(?:([MGT])i?B?)?");
    /** They would hide the array from this plug-in, or cut it differently. */
    private static final List<String> OWN_OPTIONS = List.of("--array", "--job-name", "--wait", "--wrap", "--clusters",
            "--test-only", "--quiet", "--cpus-per-task");
    private static final int LEAST_MEGABYTES = 256;

    /** Refuses what Slurm would refuse or misread, before anything is submitted. */
    public SlurmSettings {
        if (time.isPresent() && !SLURM_TIME.matcher(time.get()).matches() && !PLAIN_TIME.matcher(time.get())
                .matches()) {
            throw new IllegalArgumentException("'time' is '" + time.get() + "', and must be such as 90, 1:30:00 or 2h");
        }
        if (memory.isPresent() && (!MEMORY.matcher(memory.get()).matches()
                || megabytes(memory.get()) < LEAST_MEGABYTES)) {
            throw new IllegalArgumentException("'memory' is '" + memory.get() + "', and must be " + LEAST_MEGABYTES
                    + "M or more, such as 4G");
        }
        for (String option : options) {
            if (!option.matches("--[a-z][^\\s=]*(=.*)?") || OWN_OPTIONS.contains(option.replaceFirst("=.*", ""))) {
                throw new IllegalArgumentException("'options' has '" + option + "', and takes only --name or "
                        + "--name=value, other than " + String.join(", ", OWN_OPTIONS));
            }
        }
    }

    /** As options of sbatch. */
    List<String> resources() {
        return Stream.concat(Stream.of(
                Optional.of(String.join(",", partition)).filter(names -> !names.isEmpty()).map("--partition="::concat),
                time.map(SlurmSettings::slurmTime).map("--time="::concat),
                megabytes().map(size -> "--mem=" + size + "M"), account.map("--account="::concat),
                qos.map("--qos="::concat)).flatMap(Optional::stream), options.stream()).toList();
    }

    Optional<Long> megabytes() {
        return memory.map(SlurmSettings::megabytes);
    }

    private static long megabytes(String memory) {
        MatchResult size = MEMORY.matcher(memory).results().findFirst().orElseThrow();
        int steps = size.group(2) == null ? 0 : "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        return (long) Math.ceil(Double.parseDouble(size.group(1)) * (1L << 10 * steps));
    }

    private static String slurmTime(String time) {
        Matcher plain = PLAIN_TIME.matcher(time);
        return !plain.matches() ? time : switch (plain.group(2)) {
            case "h" -> plain.group(1) + ":00:00";
            case "d" -> plain.group(1) + "-00";
            default -> plain.group(1);
        };
    }
}

package org.intrica.core;

import java.util.OptionalInt;
import org.intrica.api.Param;

/** The settings that the host adds to those of every executor. */
public record Division(
        @Param(help = "Tasks into which each stage is cut; without a number, one for eight recordings or for one slow "
                + "fit, up to 200", min = 1) OptionalInt tasks,
        @Param(help = "Cores of each task", byDefault = "1", min = 1, max = 1024) int cpus,
        @Param(help = "Times that failed work is run again", byDefault = "2", min = 0, max = 100) int retries) { }

package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.intrica.cli.Syntax.Flag;
import org.junit.jupiter.api.Test;

class SyntaxTest {
    @Test
    void optionsAndArgumentsAreReadFromTheHelpButNotItsProse() {
        Syntax syntax = Syntax.parse("""
                Usage: intrica lab [-s=SPEC]... [--dry] add|drop [FILE...]

                Does things.
                --prose at the margin is no option.

                      add|drop          add SORT FILE --as NAME: adds one; SORT is big, small
                                          or odd.
                      [FILE...]         Files, such as
                                          --these.
                  -s, --step=SPEC       Steps.
                      --dry             Only says so.
                  --into DIR   Written without picocli.
                """);
        assertEquals(List.of(new Flag(List.of("-s", "--step"), "SPEC", true), new Flag(List.of("--dry"), "", false),
                new Flag(List.of("--into"), "DIR", false)), syntax.flags());
        assertEquals(List.of("add|drop", "[FILE...]"), syntax.parameters());
        assertEquals(Optional.of(List.of("big|small|odd", "FILE")), syntax.after("add"));
        assertEquals(Optional.empty(), syntax.after("drop"));
    }

    @Test
    void aCommandThatFailsOnHelpTakesNothing() {
        assertEquals(List.of(), Syntax.of((arguments, out, err) -> {
            throw new IllegalStateException();
        }).flags());
    }

    @Test
    void wordsThatAShellWouldInterpretAreNotOffered() {
        assertEquals(List.of("a-b", "k="),
                new Offers.Offer("words", List.of("a-b", "it's", "two words", "$HOME", "*", "k=")).words());
    }

    @Test
    void anotherShellIsRefused() {
        Run run = Run.of(Path.of(""), "completion csh");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("Choose from bash, zsh, fish."), run.err());
    }
}

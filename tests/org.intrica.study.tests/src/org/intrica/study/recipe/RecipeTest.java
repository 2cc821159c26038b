package org.intrica.study.recipe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
    /** Format 1 as the first release reads it. Every later release must open this whole. */
    private static final String FORMAT_1 = """
            format: 1
            name: "rest: eyes #closed"
            description: Two bands
            channels: [O1, O2]
            rate: 173.61
            length: 20
            bandwidth: 30
            seed: 7
            steps:
              - reject
              - bandpass:
                  low: 1
                  high: min(45, $highest-frequency)
            estimators:
              - lz76
              - band-power: {edges: [1, 4, 8, 12, 25, 30]}
              - spectrogram-lzw:frames=40
            comparisons:
              group: diagnosis
              within: visit
              where: [condition=rest]
              contrasts: [PD+DLB vs HC]
              correction: holm-sidak
            tests:
              - mann-whitney: {method: exact}
            """;

    private static Recipe parse(String yaml) {
        return RecipeReader.parse(yaml, "my.yaml", Catalogue.installed());
    }

    @Test
    void readsEveryPartOfFormat1() {
        assertEquals(new Recipe("rest: eyes #closed", "Two bands",
                Settings.parse(SignalOptions.class, "channels=O1,O2,rate=173.61,length=20,bandwidth=30,seed=7"),
                List.of(Spec.parse("reject"), Spec.parse("bandpass:low=1").with("high", "min(45, $highest-frequency)")),
                List.of(Spec.parse("lz76"), Spec.parse("band-power:edges=1,4,8,12,25,30"),
                        Spec.parse("spectrogram-lzw:frames=40")),
                Settings.parse(ComparisonOptions.class, "group=diagnosis,within=visit,where=condition=rest,"
                        + "contrasts=PD+DLB vs HC,correction=holm-sidak"),
                List.of(Spec.parse("mann-whitney:method=exact")), List.of(), List.of(), List.of(),
                Settings.defaults(ValidationOptions.class)), parse(FORMAT_1));
    }

    @Test
    void whatIsWrittenReadsBackAlsoWithEveryDefault() {
        Recipe recipe = parse(FORMAT_1);
        assertEquals(recipe, parse(RecipeWriter.toYaml(recipe)));
        Recipe complete = Toolset.of(recipe, Catalogue.installed(), new Variables(64)).complete(recipe);
        assertEquals(complete, parse(RecipeWriter.toYaml(complete)));
        assertEquals("28", complete.steps().get(1).settings().get("high"), "45% of 64 Hz");
        Recipe seeded = parse("seed: 7\nestimators: ['spectrogram-lzw:seed=$seed']");
        assertEquals("7", Toolset.of(seeded, Catalogue.installed(), Variables.NOMINAL).complete(seeded).estimators()
                .get(0).settings().get("seed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "name: x¶estimator: [lz76]|my.yaml, line 2: there is no key 'estimator' here. Did you mean 'estimators'?",
        "estimators:¶  - lz76¶  - lz67|my.yaml, line 3: there is no estimator 'lz67'. Did you mean 'lz76'?",
        "steps:¶  - bandpass: {lo: 1}|line 2: step bandpass: there is no setting 'lo'",
        "steps:¶  - bandpass:¶    low: 1|line 2: an entry is one id", "format: 2|has format 2, and",
        "seed: 1¶seed: 2|line 2: the key 'seed' is given twice", "steps: [a|not valid YAML", "# nothing|is empty",
        "rate: 17,3,6|cannot be '17,3,6'", "estimators: lz76|not a list", "a: &a [*a]|there is no key 'a'",
        "comparisons: {correction: hlom}|Did you mean 'holm'?"})
    void aFaultNamesItsLineAndCause(String yaml, String message) {
        String found = assertThrows(InputException.class, () -> parse(yaml.replace('¶', '\n'))).getMessage();
        assertTrue(found.contains(message), found);
    }
}

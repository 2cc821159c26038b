package org.intrica.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.TestResult;
import org.intrica.api.study.Comparison;
import org.intrica.api.study.Comparison.Point;
import org.intrica.api.study.Comparison.Sample;
import org.intrica.api.study.Contrast;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Measure;
import org.intrica.api.study.StudyResult;
import org.intrica.testing.MadeStudy;
import org.intrica.ui.kit.Stage;
import org.intrica.ui.selection.MeasureSelection;
import org.intrica.ui.widgets.figure.FigureView;
import org.intrica.ui.widgets.linked.PlotPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class ScalpMapTest {
    private static Sample sample(String name, double... values) {
        return new Sample(name, Arrays.stream(values).mapToObj(value -> new Point("s", "file", value)).toList());
    }

    @Test
    void groupsShowTheirMeansAndADifferenceThatSurvivesCorrection(@TempDir Path folder) throws IOException {
        StudyResult made = new MadeStudy("Made", "").build(true);
        Measure measure = made.measures().get(0);
        Contrast contrast = new Contrast("a vs b", Design.TWO_GROUPS,
                List.of(new Contrast.Arm("a", List.of()), new Contrast.Arm("b", List.of())));
        List<Comparison> tests = Stream.of("Fz", "C3", "O2", "X1").map(channel -> new Comparison(measure, channel,
                contrast, List.of(sample("a", 1, channel.equals("O2") ? 9 : 2), sample("b", 1, 3)), "test",
                new TestResult.Tested("U", 0, 0.01, "exact", 1, "r"),
                OptionalDouble.of(channel.equals("O2") ? 0.04 : 0.05), Optional.empty())).toList();
        StudyResult study = new StudyResult("Made", true, List.of(), made.measures(), List.of(contrast), tests,
                List.of(), made.protocol());
        try (LinkedViews views = new LinkedViews()) {
            views.open(Stage.RESULTS, "org.intrica.ui.scalp.view");
            views.select(new MeasureSelection(study, measure, Feature.MEAN, Optional.empty(), Optional.empty()));
            Set<String> tips = LinkedViews.tooltips("(1 channel). No position of their own: X1.");
            assertEquals(9, tips.size());
            for (String start : List.of("a\nO2: 5\n2 subjects", "b\nO2: 2\n", "a − b\nO2: 3\n", "a − b\nFz: -0.5\n")) {
                assertTrue(tips.stream().anyMatch(tip -> tip.startsWith(start)), start);
            }
            Path png = folder.resolve("map.png");
            PlotPanel panel = Desk.find(PlotPanel.class, each -> each.drawing().isPresent());
            Desk.run(() -> FigureView.save(panel.drawing().orElseThrow(), png));
            Desk.until("the picture", () -> Files.exists(png));
            assertTrue(new ImageData(png.toString()).width > 1000);
        }
    }
}

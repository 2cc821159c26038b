package org.intrica.ui.tests;

import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.intrica.api.Numbers;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.api.io.ReadOptions;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Rejection;
import org.intrica.api.signal.Span;
import org.intrica.api.study.Feature;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Catalogue;
import org.intrica.core.files.RecordingFiles;
import org.intrica.testing.MadeStudy;
import org.intrica.testing.Signals;
import org.intrica.testing.Tables;
import org.intrica.ui.kit.Stage;
import org.intrica.ui.selection.MeasureSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class MeasureViewTest {
    private static final String VIEW = "org.intrica.ui.measure.view";

    @TempDir
    private Path folder;

    private static double[] commandLine(Path file, String crop) {
        return Tables.where(Tables.parse(Desk.commandLine("measure", file, "-e", "lz76", "--step", "crop:" + crop)
                .lines().toList()), "output=value").stream().mapToDouble(row -> Double.parseDouble(row.get("value")))
                .toArray();
    }

    private static double[] dots(Figure figure) {
        return LinkedViews.layers(figure, Layer.Dots.class).stream().flatMap(layer -> layer.dots().stream())
                .mapToDouble(Layer.Dot::y).toArray();
    }

    private static void type(String shown, String text) {
        Text field = Desk.find(Text.class, each -> each.getText().equals(shown));
        Desk.run(() -> field.setText(text));
    }

    @Test
    void aSpanAndEachSlidingWindowGiveTheCommandLinesNumbers() throws IOException {
        Path file = SmallCohort.write(folder).resolve("s0.edf");
        try (Recording recording = new RecordingFiles(Catalogue.installed()).open(file, ReadOptions.NONE);
                LinkedViews views = new LinkedViews()) {
            views.open(Stage.SIGNALS, VIEW);
            LinkedViews.choose("Lempel-Ziv complexity (LZ76)");
            views.select(recording, 3.3, 17.71);
            assertArrayEquals(commandLine(file, "start=3.3,end=17.71"), dots(LinkedViews.figure("Lem.*3.3–17.71.*")));

            views.open(Stage.SIGNALS, "org.intrica.ui.scalp.view");
            views.select(recording, 5, 25);
            assertTrue(LinkedViews.tooltips("5–25 s")
                    .contains("O1: " + Numbers.brief(commandLine(file, "start=5,end=25")[3])));

            views.open(Stage.SIGNALS, VIEW);
            views.select(Recordings.rejecting(recording, List.of(new Rejection(new Span(11, 14.5), "bad"))), 0, 5, 1);
            Desk.press("Over time");
            LinkedViews.figure(".*10 s windows every 2 s");
            views.clickTool();
            type("10", "-1");
            Desk.find(Button.class, button -> button.getText().equals("OK") && !button.isEnabled());
            type("-1", "8");
            Desk.press("OK");
            Figure course = LinkedViews.figure(".*C3.*8 s windows every 2 s");
            // The view outlives this test, and others expect its defaults.
            views.clickTool();
            type("8", "10");
            Desk.press("OK");
            LinkedViews.figure(".*10 s windows every 2 s");
            Desk.press("Over time");
            List<Layer.Line> lines = LinkedViews.layers(course, Layer.Line.class);
            assertArrayEquals(new double[] {4, 6}, lines.get(0).x());
            assertArrayEquals(new double[] {18.5, 20.5, 22.5, 24.5}, lines.get(1).x());
            assertEquals(commandLine(file, "start=16.5,end=24.5")[1], lines.get(1).y()[1]);
        }
    }

    @Test
    void anUndefinedValueGivesItsReasonAndStaysOutOfTheMean() {
        try (LinkedViews views = new LinkedViews()) {
            views.open(Stage.SIGNALS, VIEW);
            LinkedViews.choose("Lempel-Ziv complexity (LZ76)");
            Recording recording = Signals.recording(128, "C3,C4", Signals.noise(1280, 1), new double[1280]);
            views.select(recording, 0, 10);
            double[] values = dots(LinkedViews.figure(".*No value at C4: the signal is flat.*"));
            assertClose(values[0], values[2], "mean");
            LinkedViews.choose("Spectrogram LZW complexity");
            LinkedViews.seeMessage("has no value: the signal is too short");
        }
    }

    @Test
    void aRecordingsCurveOrMatrixIsDrawnByItsShape() {
        StudyResult study = new MadeStudy("Made", "")
                .recording("a", "s1", new Estimate.Curve("Scale", new double[] {1, 2}, new double[] {7, 9}))
                .recording("a", "s2", new Estimate.Matrix(List.of("r"), List.of("c", "d"), new double[][] {{3, 4}}))
                .build(true);
        List<MeasureSelection> selections = study.recordings().stream().map(recording -> new MeasureSelection(study,
                study.measures().get(0), Feature.MEAN, Optional.empty(), Optional.of(recording))).toList();
        try (LinkedViews views = new LinkedViews()) {
            views.open(Stage.RESULTS, "org.intrica.ui.measure.recording");
            views.select(selections.get(0));
            Figure curve = LinkedViews.figure("Made.*r1.edf");
            assertEquals("Scale", curve.chart().x().title());
            assertArrayEquals(new double[] {7, 9}, LinkedViews.layers(curve, Layer.Line.class).get(0).y());
            views.select(selections.get(1));
            Figure matrix = LinkedViews.figure("Made.*r2.edf");
            assertEquals(List.of("c", "d"), matrix.chart().x().categories());
            assertArrayEquals(new double[] {3, 4}, LinkedViews.layers(matrix, Layer.HeatMap.class).get(0).values()[0]);
            views.open(Stage.RESULTS, "org.intrica.ui.scalp.view");
            LinkedViews.seeMessage("has no number for each channel");
        }
    }
}

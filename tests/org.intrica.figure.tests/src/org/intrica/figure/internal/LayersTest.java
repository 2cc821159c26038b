package org.intrica.figure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.intrica.api.figure.Axis;
import org.intrica.api.figure.Axis.Range;
import org.intrica.api.figure.Chart;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.api.figure.Section;
import org.intrica.api.figure.Series;
import org.intrica.figure.Plot;
import org.intrica.figure.Svg;
import org.intrica.figure.internal.Sketch.Label;
import org.intrica.figure.kit.Charts;
import org.intrica.figure.kit.Histograms;
import org.intrica.figure.kit.Reading;
import org.intrica.figure.kit.Scalps;
import org.junit.jupiter.api.Test;

/** Bars, images and diagrams. */
class LayersTest {
    private static final Range UNIT = new Range(-1, 1);
    private static final Series BLUE = new Series("blue", 0);
    private static final int DARK_BLUE = 0xff08457e;
    private static final int DARK_RED = 0xff9c3400;

    private static Figure figure(Chart chart) {
        return Figure.of("made", Section.CURVES, "", chart);
    }

    private static Sketch sketch(Figure figure) {
        Sketch sketch = new Sketch();
        Plot.draw(figure, sketch, Plot.preferredSize(figure, sketch));
        return sketch;
    }

    /** The image after the colour bar's, as the JDK decodes it. */
    private static BufferedImage image(Chart chart) throws IOException {
        String data = Svg.of(figure(chart)).split("base64,")[2];
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data.substring(0, data.indexOf('"')))));
    }

    @Test
    void aRasterRisesFromItsFirstRowAndIsCutToItsAxes() throws IOException {
        Layer.Raster raster = new Layer.Raster("", new double[][] {{-1, Double.NaN, 0}, {5, 0, 0}}, new Range(0, 3),
                new Range(0, 2), UNIT);
        BufferedImage whole = image(Charts.raster("", "", raster));
        assertEquals(List.of(3, DARK_BLUE, DARK_RED, 0), List.of(whole.getWidth(), whole.getRGB(0, 1),
                whole.getRGB(0, 0), whole.getRGB(1, 1) >>> 24));
        BufferedImage cut = image(new Chart(Axis.linear("").between(0, 1), Axis.linear("").between(1, 2),
                List.of(raster)));
        assertEquals(List.of(1, 1, DARK_RED), List.of(cut.getWidth(), cut.getHeight(), cut.getRGB(0, 0)));
    }

    @Test
    void aLargeHeatMapIsOneSmallImageWithItsFirstRowOnTop() throws IOException {
        Axis names = Axis.categories("", IntStream.range(0, 50).mapToObj(i -> i + " Hz").toList());
        double[][] values = new double[50][50];
        values[0][49] = 1;
        Chart chart = Charts.heatMap(names, names, new Layer.HeatMap("", values, UNIT),
                (row, column) -> values[row][column] > 0 ? "•" : "");
        assertEquals(DARK_RED, image(chart).getRGB(49, 0));
        assertTrue(Svg.of(figure(chart)).length() < 20_000);
        List<String> texts = sketch(figure(chart)).labels.stream().map(Label::text).toList();
        assertTrue(texts.containsAll(names.categories()) && texts.contains("•"));
    }

    @Test
    void theLeftFrontalRegionIsAtTheTopLeft() throws IOException {
        BufferedImage head = image(Charts.alone(Scalps.ofRegions("",
                List.of(new Reading("left frontal", 1), new Reading("right occipital", -1)), UNIT)));
        int tenth = head.getWidth() / 10;
        assertEquals(List.of(DARK_RED, DARK_BLUE, 0), List.of(head.getRGB(4 * tenth, 2 * tenth),
                head.getRGB(6 * tenth, 9 * tenth), head.getRGB(6 * tenth, 2 * tenth) >>> 24));
    }

    @Test
    void barsRiseFromZeroInProportion() {
        Sketch sketch = sketch(figure(new Chart(Axis.linear(""), Axis.linear(""), List.of(
                Histograms.bars(BLUE, new double[] {0, 1, 2, 3}, new double[] {10, Double.NaN, 30})))));
        List<Double> heights = sketch.paths.stream().filter(y -> y.length == 4).map(y -> y[0] - y[1]).toList();
        assertEquals(2, heights.size());
        assertEquals(3, heights.get(1) / heights.get(0), 1e-9);
        assertTrue(sketch.labels.stream().anyMatch(label -> label.text().equals("blue")));
    }

    @Test
    void errorBarsAndRulesWidenTheAxes() {
        Chart chart = new Chart(Axis.linear(""), Axis.linear(""), List.of(new Layer.Rule(BLUE, true, 100),
                new Layer.ErrorBars(BLUE, new double[] {0, 1}, new double[] {-20, Double.NaN}, new double[] {20, 1})));
        assertEquals(List.of(-5.0, 105.0, -22.0, 22.0), List.of(Ruler.of(chart, false).min(),
                Ruler.of(chart, false).max(), Ruler.of(chart, true).min(), Ruler.of(chart, true).max()));
        assertFalse(Svg.of(figure(chart)).contains("NaN"));
    }

    @Test
    void aFlowKeepsEveryWordAndNoneOverlap() {
        Figure flow = figure(Charts.alone(new Layer.Flow(List.of(new Layer.Stage("listed ".repeat(30), "out\ngone"),
                new Layer.Stage("read", ""), new Layer.Stage("used", "late ".repeat(40))), List.of("a", "b", "c"))));
        String words = sketch(flow).labels.stream().map(Label::text).collect(Collectors.joining(" "));
        assertEquals(30 + 2 + 1 + 1 + 40 + 3, words.split(" ").length);
        for (Plot.Size size : List.of(Plot.preferredSize(flow, new Sketch()), new Plot.Size(400, 200))) {
            PlotTest.assertLegible(flow, size);
        }
    }

    @Test
    void longRowNamesLeaveNoBlankUnderAWideMatrix() {
        Axis rows = Axis.categories("", List.of("A measure with a title of some length", "Another"));
        Figure wide = figure(new Chart(Axis.categories("", List.of("1", "2")), rows,
                List.of(new Layer.HeatMap("r", new double[][] {{1, 0}, {0, 1}}, UNIT)))).withWidth(Figure.Width.WHOLE);
        double lowest = sketch(wide).labels.stream().mapToDouble(Label::bottom).max().orElseThrow();
        assertEquals(Plot.preferredSize(wide, new Sketch()).height(), lowest, 60);
    }

    @Test
    void fiveSmallFiguresFitAPageOf960Pixels() {
        Figure small = figure(Charts.alone(Scalps.ofElectrodes("µV", List.of(new Reading("Cz", 1)), UNIT)))
                .withWidth(Figure.Width.FIFTH);
        assertTrue(5 * Svg.size(small).width() + 4 * 10 <= 960);
        PlotTest.assertLegible(small, Svg.size(small));
    }
}

package org.intrica.figure.internal;

import java.util.List;
import org.intrica.api.figure.Axis;
import org.intrica.api.figure.Chart;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.figure.Canvas;
import org.intrica.figure.ColourKey;
import org.intrica.figure.Plot;

/** Chooses a figure's size on a page. */
public final class Sizes {
    private static final int SMALL = 182;
    private static final int NARROW = 310;
    private static final int MEDIUM = 470;
    private static final int FLOW = 660;
    private static final int WIDE = 950;
    private static final int SMALL_HEIGHT = 180;
    private static final int CHART_HEIGHT = 260;
    private static final int SQUARE_HEIGHT = 350;
    private static final int LARGEST_DIAGRAM = 620;
    private static final int MOST_NODES_IN_A_THIRD = 32;
    private static final double LEAST_CELL = 13;
    private static final double LONGEST_NAME = 260;
    private static final double HEAT_MARGINS = 130;

    private Sizes() { }

    /** The width that it asks for, or else one that suits its chart, and the height that goes with it. */
    public static Plot.Size of(Figure figure, Canvas canvas) {
        int width = figure.width().map(share -> switch (share) {
            case FIFTH -> SMALL;
            case THIRD -> NARROW;
            case HALF -> MEDIUM;
            case WHOLE -> WIDE;
        }).orElseGet(() -> width(figure.chart(), canvas));
        double heading = new Heading(figure, canvas, width, Double.POSITIVE_INFINITY).height();
        return new Plot.Size(width, (int) Math.ceil(heading + height(figure.chart(), canvas, width)));
    }

    private static int width(Chart chart, Canvas canvas) {
        for (Layer layer : chart.layers()) {
            if (layer instanceof Layer.Flow) {
                return FLOW;
            } else if (layer instanceof Layer.Scalp) {
                return NARROW;
            } else if (layer instanceof Layer.Network network) {
                return network.nodes().size() <= MOST_NODES_IN_A_THIRD ? NARROW : MEDIUM;
            } else if (layer instanceof Layer.HeatMap) {
                return (int) Math.max(MEDIUM, Math.min(WIDE, matrixWidth(chart, canvas)));
            }
        }
        List<String> names = chart.x().categories();
        if (names.isEmpty()) {
            return MEDIUM;
        }
        double needed = Frame.widthFor(names, canvas);
        return needed <= NARROW ? NARROW : needed <= MEDIUM ? MEDIUM : WIDE;
    }

    /** Room for every name, and for the texts in the cells. */
    private static double matrixWidth(Chart chart, Canvas canvas) {
        Typesetter type = new Typesetter(canvas, Theme.LABEL);
        double cell = Math.max(LEAST_CELL, Theme.GAP + type.widest(chart.layers().stream()
                .filter(Layer.Labels.class::isInstance).flatMap(layer -> ((Layer.Labels) layer).labels().stream())
                .map(Layer.Label::text).toList()));
        return Math.max(cell * chart.x().categories().size(), LEAST_CELL * chart.y().categories().size())
                + nameRoom(chart.y(), canvas) + HEAT_MARGINS;
    }

    private static double height(Chart chart, Canvas canvas, int width) {
        if (chart.x().scale() == Axis.Scale.BLANK) {
            Layer layer = chart.layers().isEmpty() ? null : chart.layers().get(0);
            return layer instanceof Layer.Flow flow ? FlowChart.height(canvas, flow, width)
                    : Math.min(LARGEST_DIAGRAM, width) + (layer instanceof Layer.Scalp ? ColourKey.HEIGHT : 0);
        }
        if (width <= SMALL) {
            return SMALL_HEIGHT;
        }
        if (!Frame.isSquare(chart)) {
            return CHART_HEIGHT;
        }
        if (width <= MEDIUM) {
            return width <= NARROW ? CHART_HEIGHT : SQUARE_HEIGHT;
        }
        // The rows' names narrow the square, and names under it need at most their own length.
        double lost = Math.max(0, nameRoom(chart.y(), canvas) - nameRoom(chart.x(), canvas));
        return width - (MEDIUM - SQUARE_HEIGHT) / 2 - lost;
    }

    private static double nameRoom(Axis axis, Canvas canvas) {
        return Math.min(LONGEST_NAME, new Typesetter(canvas, Theme.LABEL).widest(axis.categories()));
    }
}

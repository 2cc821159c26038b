package org.intrica.analysis.series.curves;

/** The help of the settings that analyses of curves share. */
public final class Help {
    /** The default of the setting {@code title}. */
    public static final String CHAPTER = "Series";
    /** For the setting {@code title}. */
    public static final String TITLE = "Chapter of the report";
    /** For the setting {@code label}. */
    public static final String LABEL = "A name such as 'Figure 1', for the titles and the file names";
    /** For the setting {@code curve}. */
    public static final String CURVE = "The curve, as estimator or estimator.output; without it, the study's first";
    /** For the setting {@code from}. */
    public static final String FROM =
            "Where the curves start, in the unit of their axis; without it, at their first point";
    /** For the setting {@code span}. */
    public static final String SPAN = "How far they reach from there; without it, to their end";
    /** For the setting {@code recordings}. */
    public static final String RECORDINGS = "The files or subjects to show; without any, typical ones";
    /** For the setting {@code examples}. */
    public static final String EXAMPLES = "How many typical recordings of each group are shown";
    /** For the setting {@code points}. */
    public static final String POINTS = "The most piecewise means that a curve is shortened to";
    /** For the setting {@code band}. */
    public static final String BAND = "How far warping may move a point, as a share of the length";
    /** For the setting {@code normalise}. */
    public static final String NORMALISE = "Scale each curve to mean 0 and SD 1, so that only its shape counts";

    private Help() { }
}

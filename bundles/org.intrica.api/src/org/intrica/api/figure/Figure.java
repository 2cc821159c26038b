package org.intrica.api.figure;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.intrica.api.study.Contrast;
import org.intrica.api.study.Measure;

/** A chart with its words, and what it is about. */
public final class Figure {
    private static final int LONGEST_ID = 100;

    private String id;
    private Section section;
    private final String title;
    private final Chart chart;
    private String subtitle = "";
    private String caption = "";
    private Optional<Measure> measure = Optional.empty();
    private Optional<Contrast> contrast = Optional.empty();
    private boolean supplementary;
    private Optional<Width> width = Optional.empty();

    /** A share of a page's width. */
    public enum Width {
        /** Five stand in a row. It leaves room for a title of a few words. */
        FIFTH,
        /** Three stand in a row. */
        THIRD,
        /** Two stand in a row. */
        HALF,
        /** It stands alone. */
        WHOLE
    }

    private Figure(String id, Section section, String title, Chart chart) {
        this.id = id;
        this.section = Objects.requireNonNull(section);
        this.title = Objects.requireNonNull(title);
        this.chart = Objects.requireNonNull(chart);
    }

    /**
     * A figure about the study as a whole.
     *
     * @param id any text that, after {@link #safeId}, is unique in the study; start it with the maker's id
     */
    public static Figure of(String id, Section section, String title, Chart chart) {
        return new Figure(safeId(id), section, title, chart);
    }

    /** The text as at most 100 lower-case ASCII letters, digits and hyphens. */
    public static String safeId(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String id = plain.substring(0, Math.min(plain.length(), LONGEST_ID)).replaceAll("^-|-$", "");
        return id.isEmpty() ? "figure" : id;
    }

    /** Under another id, which is made {@linkplain #safeId safe}. */
    public Figure withId(String other) {
        return changed(copy -> copy.id = safeId(other));
    }

    /** With a short line that is drawn under the title, such as a p-value. */
    public Figure withSubtitle(String text) {
        return changed(copy -> copy.subtitle = Objects.requireNonNull(text));
    }

    /** With whole sentences on how to read it. A report prints a caption that neighbours share once. */
    public Figure withCaption(String text) {
        return changed(copy -> copy.caption = Objects.requireNonNull(text));
    }

    /** As a figure of this measure. The host adds the measure's caution. */
    public Figure about(Measure subject) {
        return changed(copy -> copy.measure = Optional.of(subject));
    }

    /** As a figure of this contrast. */
    public Figure about(Contrast subject) {
        return changed(copy -> copy.contrast = Optional.of(subject));
    }

    /** In another section. */
    public Figure in(Section other) {
        return changed(copy -> copy.section = Objects.requireNonNull(other));
    }

    /** As a figure for look-up, which a report folds away. */
    public Figure asSupplementary() {
        return changed(copy -> copy.supplementary = true);
    }

    /** At this width, not the one that the host would choose. */
    public Figure withWidth(Width share) {
        return changed(copy -> copy.width = Optional.of(share));
    }

    private Figure changed(Consumer<Figure> change) {
        Figure copy = new Figure(id, section, title, chart);
        copy.subtitle = subtitle;
        copy.caption = caption;
        copy.measure = measure;
        copy.contrast = contrast;
        copy.supplementary = supplementary;
        copy.width = width;
        change.accept(copy);
        return copy;
    }

    /** Its name, which is safe as a file's. */
    public String id() {
        return id;
    }

    /** Where it belongs. */
    public Section section() {
        return section;
    }

    /** What it shows. */
    public String title() {
        return title;
    }

    /** What is drawn. */
    public Chart chart() {
        return chart;
    }

    /** The line under the title, or empty. */
    public String subtitle() {
        return subtitle;
    }

    /** How to read it, or empty. */
    public String caption() {
        return caption;
    }

    /** The one measure that it shows, if there is one. */
    public Optional<Measure> measure() {
        return measure;
    }

    /** The one contrast that it shows, if there is one. */
    public Optional<Contrast> contrast() {
        return contrast;
    }

    /** Whether it is for look-up only. */
    public boolean supplementary() {
        return supplementary;
    }

    /** The width that it asks for, if any. */
    public Optional<Width> width() {
        return width;
    }
}

package org.intrica.figure.kit;

import java.util.HashSet;
import java.util.Set;
import org.intrica.api.figure.Chart;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Section;
import org.intrica.api.study.Measure;
import org.intrica.api.study.StudyResult;

/** Starts the figures of one plug-in, with ids that differ even where names are alike, and a label if simulated. */
public final class Album {
    private static final int LONGEST_STEM = 90;

    private final StudyResult study;
    private final String maker;
    private final Section section;
    private final Set<String> ids = new HashSet<>();

    /** An album whose ids start with that of the maker. */
    public Album(StudyResult study, String maker, Section section) {
        this.study = study;
        this.maker = maker;
        this.section = section;
    }

    /** The text, after a label if the study's data are simulated, for a figure that no album starts. */
    public static String subtitle(StudyResult study, String text) {
        return study.simulated() ? "Simulated data" + (text.isEmpty() ? "" : " · " + text) : text;
    }

    /** An id for a figure or a table, which differs from those that it gave before. */
    public String id(String key) {
        String whole = Figure.safeId(maker + " " + key);
        String stem = whole.substring(0, Math.min(whole.length(), LONGEST_STEM));
        String id = Figure.safeId(stem);
        for (int copy = 2; !ids.add(id); copy++) {
            id = Figure.safeId(stem + " " + copy);
        }
        return id;
    }

    /** A figure whose id is made from the key. The subtitle may be empty. */
    public Figure figure(String key, String title, String subtitle, Chart chart) {
        return Figure.of(id(key), section, title, chart).withSubtitle(subtitle(study, subtitle));
    }

    /** The same about a measure, whose title it takes. */
    public Figure figure(Measure measure, String key, String subtitle, Chart chart) {
        return figure(measure.estimator() + " " + measure.output() + " " + key, measure.title(), subtitle, chart)
                .about(measure);
    }
}

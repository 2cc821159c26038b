package org.intrica.contract;

import java.util.List;

/**
 * What the checks found of one extension, or of a plug-in as a whole.
 *
 * @param kind such as {@code estimator}, {@code view} or {@code plug-in}
 */
public record Checked(String plugin, String kind, String id, List<Finding> findings) { }

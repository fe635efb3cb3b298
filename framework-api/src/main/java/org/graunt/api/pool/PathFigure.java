package org.graunt.api.pool;

import org.graunt.api.result.Label;

/**
 * A figure whose value on each path is known only once all paths are, such as the mix with the least variance.
 *
 * @param label its name
 * @param central its value on the central path
 * @param paths its value on each random path; the array is taken over
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the numbers to the framework.
public record PathFigure(Label label, double central, double[] paths) {}

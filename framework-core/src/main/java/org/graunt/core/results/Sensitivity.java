package org.graunt.core.results;

import java.io.Serializable;

/**
 * How a figure moves on the central path if one cause is lower, or higher, at all ages in all projected years.
 *
 * @param cause the cause, or {@code total} for all together
 * @param size the share by which it is lowered and raised
 * @param down the change in the figure if it is lowered
 * @param up the change in the figure if it is raised
 */
public record Sensitivity(String cause, double size, double down, double up) implements Serializable {}

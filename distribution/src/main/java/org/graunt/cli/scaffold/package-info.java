/** The Maven project that {@code new-plugin} writes: its sources, and the jars that it builds against. */
@NullMarked
package org.graunt.cli.scaffold;

import org.jspecify.annotations.NullMarked;

package org.graunt.testkit.strict;

import java.io.IOException;
import java.nio.file.Path;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;

/**
 * How to write files in a reader's format, so that the contract can see whether its own figures come back.
 *
 * @param grid causes, ages and at least two years that the format can hold; the contract also uses later years
 * @param writer writes the files
 */
public record FileLayout(Grid grid, Writer writer) {
    /** Refuses a grid of one year, in which years cannot be mixed up. */
    public FileLayout {
        if (grid.yearCount() < 2) {
            throw new IllegalArgumentException("a layout needs at least two years; found " + grid.years());
        }
    }

    /** Writes made-up figures as the format's publisher would. */
    @FunctionalInterface
    public interface Writer {
        /**
         * Writes {@code data} into files in {@code folder}. It is for males, its figures are whole numbers, and its
         * causes share their exposure. A cell without weight is to be written as the format writes a missing figure.
         *
         * @return the manifest's {@code data} keys that read it, such as <code>{file: d.txt, exposure: e.txt}</code>
         */
        String write(Experience data, Path folder) throws IOException;
    }
}

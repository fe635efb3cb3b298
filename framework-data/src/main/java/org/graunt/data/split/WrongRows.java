package org.graunt.data.split;

import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;

/** Collects the refusals of a file's rows, each with its line. */
final class WrongRows {
    /** A file with so many wrong rows is not read to its end. */
    private static final int MOST = 1_000;

    private static final int MOST_LISTED = 30;

    private final String file;
    private final Problems problems = new Problems();
    private int count;

    WrongRows(String file) {
        this.file = file;
    }

    /** Notes a refusal, and says whether reading should go on. */
    boolean add(int line, InputException refusal) {
        if (count < MOST_LISTED) {
            refusal.at(file + " line " + line).problems().forEach(problems::add);
        }
        return ++count < MOST;
    }

    boolean addStrayText(int line) {
        return add(line, new InputException("text stands between the rows; remove it or start it with #"));
    }

    /** Makes the pass, and then throws all that it found. */
    void during(Runnable pass) {
        problems.check(pass);
        if (count > MOST_LISTED) {
            problems.add(
                    file + ": " + (count < MOST ? "" : "at least ") + (count - MOST_LISTED) + " more rows are wrong");
        }
        problems.throwIfAny();
    }
}

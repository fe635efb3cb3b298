/** All the files of a run, written side by side while it goes on. */
@NullMarked
package org.graunt.report.folder;

import org.jspecify.annotations.NullMarked;

/** Writes results for people and for programs: the HTML report, the workbook and the folder of files. */
@NullMarked
package org.graunt.report;

import org.jspecify.annotations.NullMarked;

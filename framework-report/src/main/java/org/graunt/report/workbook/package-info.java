/** The workbook, and the tables of one-year probabilities of death. */
@NullMarked
package org.graunt.report.workbook;

import org.jspecify.annotations.NullMarked;

/** Probabilities of death and improvement scales by single age and year, as other systems take them in. */
@NullMarked
package org.graunt.report.tables;

import org.jspecify.annotations.NullMarked;

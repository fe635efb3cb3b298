/** The figures as they were read, by population, year, cause and age, within a budget of memory. */
@NullMarked
package org.graunt.data.store;

import org.jspecify.annotations.NullMarked;

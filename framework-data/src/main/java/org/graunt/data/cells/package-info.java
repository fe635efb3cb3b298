/** What a single cell says: a number, an age, a year or a sex; and how messages quote it. */
@NullMarked
package org.graunt.data.cells;

import org.jspecify.annotations.NullMarked;

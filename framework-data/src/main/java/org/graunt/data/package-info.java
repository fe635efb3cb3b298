/** From the user's files to the experience of each population. The steps are the packages {@code decode}, {@code split},
 * {@code read}, {@code totals}, {@code grouping} and {@code assemble}; {@code describe} says what files hold. */
@NullMarked
package org.graunt.data;

import org.jspecify.annotations.NullMarked;

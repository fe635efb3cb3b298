/** The user's groups of causes, and which rows add up to each. */
@NullMarked
package org.graunt.data.grouping;

import org.jspecify.annotations.NullMarked;

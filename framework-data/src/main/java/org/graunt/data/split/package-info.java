/** From text to tables as people and spreadsheets save them: separators, titles, headers and notes. */
@NullMarked
package org.graunt.data.split;

import org.jspecify.annotations.NullMarked;

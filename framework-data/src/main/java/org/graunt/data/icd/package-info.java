/** Codes and revisions of the International Classification of Diseases. */
@NullMarked
package org.graunt.data.icd;

import org.jspecify.annotations.NullMarked;

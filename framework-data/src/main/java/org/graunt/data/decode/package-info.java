/** From files and archives to text, in whichever encoding it was saved. */
@NullMarked
package org.graunt.data.decode;

import org.jspecify.annotations.NullMarked;

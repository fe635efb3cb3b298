/** Says what files hold, and writes it out in the tidy layout. */
@NullMarked
package org.graunt.data.describe;

import org.jspecify.annotations.NullMarked;

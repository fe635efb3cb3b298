/** The compositional model {@code coda}. */
@NullMarked
package org.graunt.plugin.multinomial.coda;

import org.jspecify.annotations.NullMarked;

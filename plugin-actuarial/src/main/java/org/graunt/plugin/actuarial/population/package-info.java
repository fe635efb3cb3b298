/** Figures of a whole population, which weigh its rates by its people: standardised rates and excess deaths. */
@NullMarked
package org.graunt.plugin.actuarial.population;

import org.jspecify.annotations.NullMarked;

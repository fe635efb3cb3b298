/** What all copulas share: carrying a surface from crude rates to net rates and back, one age at a time. */
@NullMarked
package org.graunt.plugin.copula.conversion;

import org.jspecify.annotations.NullMarked;

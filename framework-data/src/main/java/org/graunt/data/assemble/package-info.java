/** From stored figures to each population's experience: common ages, sums, bridges over changes of coding, and checks. */
@NullMarked
package org.graunt.data.assemble;

import org.jspecify.annotations.NullMarked;

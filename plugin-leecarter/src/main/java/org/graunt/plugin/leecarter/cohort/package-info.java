/** The models of Cairns et al. (2009), most of which have a cohort effect: APC, CBD, M7 and Renshaw-Haberman. */
@NullMarked
package org.graunt.plugin.leecarter.cohort;

import org.jspecify.annotations.NullMarked;

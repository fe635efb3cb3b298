/** The members of a model that is made of other models, and the projector {@code members}. */
@NullMarked
package org.graunt.plugin.ensemble.member;

import org.jspecify.annotations.NullMarked;

/** A program that embeds Graunt. */
@NullMarked
package org.graunt.example;

import org.jspecify.annotations.NullMarked;

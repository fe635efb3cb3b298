/** The strict contract: checks that find numbers which are plausible but misplaced, and inputs which are ignored. */
@NullMarked
package org.graunt.testkit.strict;

import org.jspecify.annotations.NullMarked;

/** Says what changed between two stored runs: in their figures and checks, and in what these rest on. */
@NullMarked
package org.graunt.cli.compare;

import org.jspecify.annotations.NullMarked;

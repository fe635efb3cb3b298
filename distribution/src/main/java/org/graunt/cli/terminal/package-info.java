/** What the terminal shows: tables, headline figures and progress. */
@NullMarked
package org.graunt.cli.terminal;

import org.jspecify.annotations.NullMarked;

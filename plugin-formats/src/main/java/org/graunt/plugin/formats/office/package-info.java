/** The statistical offices. Each is a vocabulary for the framework's reader of tables, and a way to know its files. */
@NullMarked
package org.graunt.plugin.formats.office;

import org.jspecify.annotations.NullMarked;

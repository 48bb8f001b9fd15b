/** Writes new plugin projects. */
@NullMarked
package org.vitrine.workshop.project;

import org.jspecify.annotations.NullMarked;

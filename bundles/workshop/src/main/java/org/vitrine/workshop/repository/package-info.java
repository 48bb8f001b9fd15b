/** Installs plugins from jars and from OSGi repository indexes. */
@NullMarked
package org.vitrine.workshop.repository;

import org.jspecify.annotations.NullMarked;

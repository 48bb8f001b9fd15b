/** Follows plugin files and keeps the framework in step with them. */
@NullMarked
package org.vitrine.deploy.internal;

import org.jspecify.annotations.NullMarked;

/** Tests a plugin inside a real Vitrine, with JUnit 5. The test's own project brings JUnit. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.launcher.junit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

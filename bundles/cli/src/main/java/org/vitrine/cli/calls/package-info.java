/**
 * Takes calls from {@code bin/vitrine}, whose other half is {@code lib/call.sh}. A shell script has no sockets, so they
 * come through named pipes, in a folder that only their user can enter.
 */
@NullMarked
package org.vitrine.cli.calls;

import org.jspecify.annotations.NullMarked;

/** Marks the limits of what the driver API promises to keep between releases. */
@NullMarked
package dev.gateway.promise;

import org.jspecify.annotations.NullMarked;

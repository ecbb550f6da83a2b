/** Fuzz targets, their replay as tests, and their entry for Jazzer; see docs/fuzzing.md. */
@NullMarked
package dev.gateway.testing.fuzz;

import org.jspecify.annotations.NullMarked;

package dev.gateway.haptics;

import dev.gateway.promise.Provided;
import org.jspecify.annotations.Nullable;

/**
 * A named pattern. It has a motion, or a vendor's text, or both.
 *
 * @param spn a Skinetic file, which only that vendor's library can play
 */
@Provided
public record LibraryPattern(String name, @Nullable Motion motion, @Nullable String spn) {}

package dev.gateway.device;

import dev.gateway.promise.Provided;

/** Something that a device offers. */
@Provided
public sealed interface Feature permits Action, Property, Event {
  String name();

  String description();
}

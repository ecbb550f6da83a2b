package dev.gateway.colorimeter;

import dev.gateway.colour.Illuminant;
import dev.gateway.colour.Reading;
import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Provided;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored measurement. */
@Provided
public record Measurement(
    String id,
    String device,
    Instant time,
    @Nullable String name,
    Trigger trigger,
    Instrument instrument,
    Illuminant illuminant,
    int observer,
    @Doc("One for each mode.") List<Reading> readings,
    @Doc("Of the instrument, in °C.") @Nullable Double temperature,
    @Doc("Reasons to doubt it.") List<Notice> warnings,
    @Doc("Null unless one was asked for and a standard fits.") @Nullable Comparison comparison) {

  /** What started it. */
  public enum Trigger {
    COMMAND,
    BUTTON
  }
}

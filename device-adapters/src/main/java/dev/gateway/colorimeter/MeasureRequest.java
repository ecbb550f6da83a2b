package dev.gateway.colorimeter;

import dev.gateway.colour.Illuminant;
import dev.gateway.colour.Mode;
import dev.gateway.colour.White;
import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.promise.Provided;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to measure, and what to compare it with. */
@Provided
public record MeasureRequest(
    @Doc("Left out, all that the instrument has.") @Size(min = 1, max = 3)
        @Nullable List<Mode> modes,
    @Doc("Left out, that of the standard, or else D50.") @Nullable Illuminant illuminant,
    @Doc("2 or 10 degrees. Left out, that of the standard, or else 2.") @Nullable Integer observer,
    @Doc("A name for the sample.")
        @Size(min = 1, max = 200)
        @Pattern(regexp = "^[^\\x00-\\x1f\\x7f]*$", message = "must be text on one line")
        @Nullable String name,
    @Doc("The id of a standard to compare with.") @Size(min = 1, max = 200)
        @Nullable String standard,
    @Doc("Compare with the nearest standard.") @Default("false") boolean nearest) {
  /** For a reading that nobody asked for. */
  static final MeasureRequest PLAIN = new MeasureRequest(null, null, null, null, null, false);

  public MeasureRequest {
    White.requireObserver(observer);
    if (standard != null && nearest) {
      throw new InvalidInput("nearest", "cannot be given together with standard");
    }
  }
}

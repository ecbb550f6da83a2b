package dev.gateway.haptics;

import dev.gateway.device.Actuation;
import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.promise.Provided;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pattern and how to play it. */
@Provided
public record PlayRequest(
    @Doc("Its name in the library.") @Size(min = 1, max = 300) String pattern,
    @Doc("A factor.") @Default("1") @DecimalMin("0") @DecimalMax("2.5") double intensity,
    @Doc("A factor; 2 takes half the time.") @Default("1") @DecimalMin("0.01") @DecimalMax("100")
        double speed,
    @Doc("How much to skip, counting repeats and their delays.") @Default("0") @Min(0) int startMs,
    @Doc("How often it plays; 0 is endless.") @Default("1") @Min(0) int repeats,
    @Doc("The pause between two. Speed does not change it.")
        @Default("0")
        @Min(0)
        @Max(Haptics.MAX_MS)
        int repeatDelayMs,
    @Doc("Where it is cut off, counting from before startMs; 0 for nowhere.") @Default("0") @Min(0)
        int maxDurationMs,
    @Doc("When too many play, 1 is muted last and 10 first.") @Default("5") @Min(1) @Max(10)
        int priority,
    @Doc("Added to the global boost, in place of the pattern's own.") @Min(-100) @Max(100)
        @Nullable Integer boost,
    @Doc("Degrees around the body, towards the wearer's left.")
        @Default("0")
        @DecimalMin("-360")
        @DecimalMax("360")
        double heading,
    @Doc("Degrees upwards, from the front to the back.")
        @Default("0")
        @DecimalMin("-360")
        @DecimalMax("360")
        double tilting,
    @Doc("Upwards, in heights of the vest.") @Default("0") @DecimalMin("-1") @DecimalMax("1")
        double height,
    @Doc("Plays the mirror image.") @Default("false") boolean frontBackInversion,
    @Doc("Plays the mirror image.") @Default("false") boolean upDownInversion,
    @Doc("Plays the mirror image.") @Default("false") boolean rightLeftInversion,
    @Doc("Adds the mirror image; it overrides the inversion.") @Default("false")
        boolean frontBackAddition,
    @Doc("Adds the mirror image; it overrides the inversion.") @Default("false")
        boolean upDownAddition,
    @Doc("Adds the mirror image; it overrides the inversion.") @Default("false")
        boolean rightLeftAddition,
    @Doc("What happens if this pattern is already playing.") @Default("default") Strategy strategy,
    @Valid @Nullable Accumulation accumulation)
    implements Actuation {

  /** The options that move a pattern over the trunk, and so need a vest. */
  public static final Set<String> ON_TRUNK =
      Set.of(
          "heading",
          "tilting",
          "height",
          "frontBackInversion",
          "upDownInversion",
          "frontBackAddition",
          "upDownAddition");

  /** Every option's name. */
  public static final List<String> OPTIONS = List.copyOf(defaults().options().keySet());

  /** What a second play of a pattern does to the first. */
  public enum Strategy {
    /** Nothing: the second does not start. */
    DEFAULT,
    /** It replaces it. */
    FORCED,
    /** Both play. */
    PULLED
  }

  /** Softens a burst: further plays soon after the first use another pattern. */
  public record Accumulation(
      @Doc("The pattern that they use.") @Size(min = 1, max = 300) String fallback,
      @Doc("Counted from the first play.") @Min(1) @Max(Haptics.MAX_MS) int windowMs,
      @Doc("How many of them start; 0 for all.") @Default("0") @Min(0) int max) {}

  public PlayRequest {
    if (maxDurationMs > 0 && startMs >= maxDurationMs) {
      throw new InvalidInput("startMs", "must be below maxDurationMs");
    }
  }

  private static PlayRequest defaults() {
    return timed("-", 1, 0, 5);
  }

  /** Starts beside whatever plays, with nothing else changed. */
  public static PlayRequest timed(String pattern, int repeats, int repeatDelayMs, int priority) {
    return new PlayRequest(
        pattern,
        1,
        1,
        0,
        repeats,
        repeatDelayMs,
        0,
        priority,
        null,
        0,
        0,
        0,
        false,
        false,
        false,
        false,
        false,
        false,
        Strategy.PULLED,
        null);
  }

  /** Each option, and whether it asks for anything. */
  private Map<String, Boolean> options() {
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("intensity", intensity != 1);
    used.put("speed", speed != 1);
    used.put("startMs", startMs != 0);
    used.put("repeats", repeats != 1);
    used.put("repeatDelayMs", repeatDelayMs != 0);
    used.put("maxDurationMs", maxDurationMs != 0);
    used.put("priority", priority != 5);
    used.put("boost", boost != null);
    used.put("heading", heading != 0);
    used.put("tilting", tilting != 0);
    used.put("height", height != 0);
    used.put("frontBackInversion", frontBackInversion);
    used.put("upDownInversion", upDownInversion);
    used.put("rightLeftInversion", rightLeftInversion);
    used.put("frontBackAddition", frontBackAddition);
    used.put("upDownAddition", upDownAddition);
    used.put("rightLeftAddition", rightLeftAddition);
    used.put("strategy", strategy != Strategy.DEFAULT);
    used.put("accumulation", accumulation != null);
    return used;
  }

  /**
   * Refuses by name whatever it asks for beyond these options.
   *
   * @param subject who cannot honour them, such as "This device"
   */
  public void requireOnly(Collection<String> honoured, String subject) {
    Map<String, Boolean> used = options();
    used.entrySet().removeIf(option -> !option.getValue() || honoured.contains(option.getKey()));
    if (!used.isEmpty()) {
      throw DeviceError.refused(
          "unsupported-option", subject + " cannot honour " + String.join(", ", used.keySet()));
    }
  }

  public boolean isEndless() {
    return repeats == 0 && maxDurationMs == 0;
  }
}

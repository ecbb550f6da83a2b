package dev.gateway.forces;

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
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an effect does: exactly one of the six kinds. Levels are shares of the device's most. */
@Provided
public record Force(
    @Valid @Nullable Constant constant,
    @Valid @Nullable Ramp ramp,
    @Valid @Nullable Periodic periodic,
    @Valid @Nullable Condition condition,
    @Valid @Nullable Rumble rumble,
    @Valid @Nullable Custom custom,
    @Doc("0 is endless.") @Min(0) @Max(Forces.MAX_DURATION_MS) int durationMs,
    @Doc("The wait before it starts, and before each repeat.")
        @Default("0")
        @Min(0)
        @Max(MAX_STEP_MS)
        int delayMs,
    @Doc("Where it comes from; steering if left out. Not for rumble.") @Valid
        @Nullable Direction direction,
    @Doc("Not for condition and rumble.") @Valid @Nullable Envelope envelope,
    @Doc("A button with which the device starts it by itself.") @Valid @Nullable Trigger trigger) {

  /** SDL's limit on every time but the duration. */
  public static final int MAX_STEP_MS = 32_767;

  /** A steady push. A negative level reverses the direction. */
  public record Constant(@DecimalMin("-1") @DecimalMax("1") double level) {}

  /** A push that changes evenly. */
  public record Ramp(
      @DecimalMin("-1") @DecimalMax("1") double start,
      @DecimalMin("-1") @DecimalMax("1") double end) {}

  /** The shape of a periodic force. */
  public enum Waveform {
    SINE,
    SQUARE,
    TRIANGLE,
    SAWTOOTH_UP,
    SAWTOOTH_DOWN
  }

  /** A wave. */
  public record Periodic(
      @Default("sine") Waveform waveform,
      @Min(1) @Max(MAX_STEP_MS) int periodMs,
      @DecimalMin("-1") @DecimalMax("1") double magnitude,
      @Doc("The level around which it swings.") @Default("0") @DecimalMin("-1") @DecimalMax("1")
          double offset,
      @Doc("Degrees into the first period.") @Default("0") @DecimalMin("0") @DecimalMax("360")
          double phase) {}

  /** What a condition resists: displacement, speed, acceleration or any movement. */
  public enum ConditionKind {
    SPRING,
    DAMPER,
    INERTIA,
    FRICTION
  }

  /** A force that depends on how the user moves the device. */
  public record Condition(
      ConditionKind kind,
      @Doc("A wheel's axis, or a stick's from left to right.") @Valid Resistance x,
      @Valid @Nullable Resistance y) {}

  /** A condition on one axis. */
  public record Resistance(
      @Doc("How fast the force grows.") @DecimalMin("-1") @DecimalMax("1") double coefficient,
      @Doc("The most that it grows to.") @Default("1") @DecimalMin("0") @DecimalMax("1")
          double saturation,
      @Doc("On the negative side, if that differs.") @DecimalMin("-1") @DecimalMax("1")
          @Nullable Double leftCoefficient,
      @Doc("On the negative side, if that differs.") @DecimalMin("0") @DecimalMax("1")
          @Nullable Double leftSaturation,
      @Doc("The share of the travel that has no force.")
          @Default("0")
          @DecimalMin("0")
          @DecimalMax("1")
          double deadband,
      @Doc("Where that lies.") @Default("0") @DecimalMin("-1") @DecimalMax("1") double centre) {}

  /** The two motors of a pad. */
  public record Rumble(
      @Doc("The heavy, slow motor.") @Default("0") @DecimalMin("0") @DecimalMax("1") double strong,
      @Doc("The light, fast motor.") @Default("0") @DecimalMin("0") @DecimalMax("1") double weak) {}

  /** A wave of any shape. */
  public record Custom(
      @Doc("One period, each from -1 to 1.") @Size(min = 1, max = 4096) List<Double> samples,
      @Doc("How long all the samples take.") @Min(1) @Max(MAX_STEP_MS) int periodMs,
      @Default("1") @DecimalMin("-1") @DecimalMax("1") double magnitude) {
    public Custom {
      if (samples.stream().anyMatch(sample -> Math.abs(sample) > 1)) {
        throw new InvalidInput("samples", "must hold levels from -1 to 1");
      }
    }
  }

  /** How a force begins and ends. */
  public record Envelope(
      @Default("0") @Min(0) @Max(MAX_STEP_MS) int attackMs,
      @Doc("The strength at the start.") @Default("0") @DecimalMin("0") @DecimalMax("1")
          double attackLevel,
      @Default("0") @Min(0) @Max(MAX_STEP_MS) int fadeMs,
      @Doc("The strength at the end.") @Default("0") @DecimalMin("0") @DecimalMax("1")
          double fadeLevel) {
    public static final Envelope NONE = new Envelope(0, 0, 0, 0);
  }

  /** A button that starts an effect. */
  public record Trigger(
      @Doc("Its code, as in the property controls.") @Min(1) @Max(65_535) int button,
      @Doc("How soon it can start it again.") @Default("0") @Min(0) @Max(MAX_STEP_MS)
          int intervalMs) {}

  public Force {
    if (Stream.of(constant, ramp, periodic, condition, rumble, custom)
            .filter(Objects::nonNull)
            .count()
        != 1) {
      throw new InvalidInput(
          "", "must have exactly one of constant, ramp, periodic, condition, rumble and custom");
    }
    if (rumble != null && direction != null) {
      throw new InvalidInput("direction", "does not apply to rumble");
    }
    if (ramp != null && durationMs == 0) {
      throw new InvalidInput("durationMs", "must be above 0, since a ramp needs an end");
    }
    if (envelope != null) {
      if (rumble != null || condition != null) {
        throw new InvalidInput("envelope", "does not apply to rumble or a condition");
      }
      if (durationMs == 0 && envelope.fadeMs() > 0) {
        throw new InvalidInput("envelope.fadeMs", "does not apply to an endless force");
      }
      if (durationMs > 0 && (long) envelope.attackMs() + envelope.fadeMs() > durationMs) {
        throw new InvalidInput("envelope", "must fit its attack and fade into durationMs");
      }
    }
  }

  /** Both motors at one strength. */
  public static Force rumbling(double strength, int durationMs) {
    return new Force(
        null,
        null,
        null,
        null,
        new Rumble(strength, strength),
        null,
        durationMs,
        0,
        null,
        null,
        null);
  }

  public ForceType type() {
    if (periodic != null) {
      return ForceType.valueOf(periodic.waveform().name());
    }
    if (condition != null) {
      return ForceType.valueOf(condition.kind().name());
    }
    if (constant != null) {
      return ForceType.CONSTANT;
    }
    return ramp != null ? ForceType.RAMP : rumble != null ? ForceType.RUMBLE : ForceType.CUSTOM;
  }
}

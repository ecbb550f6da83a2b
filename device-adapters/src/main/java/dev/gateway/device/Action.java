package dev.gateway.device;

import dev.gateway.device.shape.Shape;
import dev.gateway.promise.Internal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Something that a client can ask a device to do. Immutable: each option gives a new action. */
public final class Action<I, O> implements Feature {
  /** The action under which property writes appear as commands. */
  public static final String SET_PROPERTY = "set-property";

  private final String name;
  private final String description;
  private final Shape<I> input;
  private final Shape<O> output;
  private boolean repeatable;
  private boolean realTime;
  private @Nullable BiPredicate<I, Object> undoes;
  private Duration hold = Duration.ZERO;
  private @Nullable Duration timeout;

  Action(String name, String description, Shape<I> input, Shape<O> output) {
    Names.requireKebab(name);
    this.name = name;
    this.description = description;
    this.input = input;
    this.output = output;
  }

  /** Use {@link None} for an input or output that the action does not have. */
  public static <I extends Record, O extends Record> Action<I, O> of(
      String name, String description, Class<I> input, Class<O> output) {
    return of(name, description, Shape.of(input), output);
  }

  /** For an input whose schema says more than its record does. */
  public static <I extends Record, O extends Record> Action<I, O> of(
      String name, String description, Shape<I> input, Class<O> output) {
    if (name.equals(SET_PROPERTY)) {
      throw new IllegalArgumentException(name + " is reserved; declare a writable property");
    }
    return new Action<>(name, description, input, Shape.of(output));
  }

  /** For an action that is known only by its schemas. */
  @Internal
  public static Action<JsonNode, JsonNode> described(
      String name, String description, ObjectNode input, ObjectNode output) {
    return new Action<>(name, description, Shape.described(input), Shape.described(output));
  }

  /** Doing it twice does no harm, so a held command is sent again when its reply is lost. */
  public Action<I, O> repeatable() {
    return with(copy -> copy.repeatable = true);
  }

  /** Waits this long for an absent device, unless the call says otherwise. */
  public Action<I, O> queueFor(Duration duration) {
    return with(copy -> copy.hold = duration);
  }

  /** Gives the device this long to answer, in place of the gateway's reply time-out. */
  public Action<I, O> timeout(Duration duration) {
    return with(copy -> copy.timeout = duration);
  }

  /** Worthless when late: skips the disk and is never kept for an absent device. */
  public Action<I, O> realTime() {
    return with(copy -> copy.realTime = true);
  }

  /**
   * For a real-time action that makes a device stop. A full queue still takes it, and in a stalled
   * one it goes first.
   *
   * @param undoes given its own input and that of a command that it overtakes, whether that one
   *     would start what it stops; such a command is cancelled
   */
  public Action<I, O> urgent(BiPredicate<I, Object> undoes) {
    return realTime().with(copy -> copy.undoes = undoes);
  }

  private Action<I, O> with(Consumer<Action<I, O>> change) {
    Action<I, O> copy = new Action<>(name, description, input, output);
    copy.repeatable = repeatable;
    copy.realTime = realTime;
    copy.undoes = undoes;
    copy.hold = hold;
    copy.timeout = timeout;
    change.accept(copy);
    if (copy.realTime && !copy.hold.isZero()) {
      throw new IllegalArgumentException(name + " cannot be both real-time and queued");
    }
    return copy;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  public Shape<I> input() {
    return input;
  }

  public Shape<O> output() {
    return output;
  }

  @Internal
  public boolean isRepeatable() {
    return repeatable;
  }

  @Internal
  public boolean isRealTime() {
    return realTime;
  }

  @Internal
  public boolean isUrgent() {
    return undoes != null;
  }

  /** See {@link #urgent}. */
  @Internal
  public boolean undoes(Object ownInput, Object otherInput) {
    return undoes != null && undoes.test(input.type().cast(ownInput), otherInput);
  }

  /** Zero if the action does not wait for an absent device by default. */
  @Internal
  public Duration defaultHold() {
    return hold;
  }

  @Internal
  public Optional<Duration> ownTimeout() {
    return Optional.ofNullable(timeout);
  }
}

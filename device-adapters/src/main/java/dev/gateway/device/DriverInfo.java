package dev.gateway.device;

import dev.gateway.device.shape.Shape;
import dev.gateway.promise.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A driver's description of itself, from which validation and the API are derived. Immutable. */
public final class DriverInfo<S> {
  private final String id;
  private final String description;
  private final Evidence evidence;
  private final Shape<S> settings;
  private final List<String> capabilities = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private List<Action<?, ?>> actions = List.of();
  private final List<Match> matches = new ArrayList<>();
  private ContextMap contexts = ContextMap.NONE;

  private DriverInfo(String id, String description, Evidence evidence, Shape<S> settings) {
    Names.requireKebab(id);
    this.id = id;
    this.description = description;
    this.evidence = evidence;
    this.settings = settings;
  }

  public static <S extends Record> DriverInfo<S> of(
      String id, String description, Evidence evidence, Class<S> settings) {
    return new DriverInfo<>(id, description, evidence, Shape.of(settings));
  }

  /** Adds a capability with all of its features. */
  public DriverInfo<S> with(Capability capability) {
    DriverInfo<S> copy = with(capability.features().toArray(Feature[]::new));
    copy.capabilities.add(capability.name());
    return copy;
  }

  /** Adds features of this driver's own. */
  public DriverInfo<S> with(Feature... more) {
    DriverInfo<S> copy = copy(settings);
    for (Feature feature : more) {
      if (copy.all(feature.getClass()).anyMatch(other -> other.name().equals(feature.name()))) {
        throw new IllegalArgumentException(id + " declares " + feature.name() + " twice");
      }
      copy.features.add(feature);
    }
    copy.actions = copy.all(Action.class).<Action<?, ?>>map(action -> action).toList();
    return copy;
  }

  /** Declares how a scan knows this driver's devices. An earlier match wins over a later one. */
  public DriverInfo<S> with(Match match) {
    DriverInfo<S> copy = copy(settings);
    copy.matches.add(match);
    return copy;
  }

  /** Declares which of the device's contexts each of its functions belongs to. */
  public DriverInfo<S> with(ContextMap map) {
    DriverInfo<S> copy = copy(settings);
    copy.contexts = map;
    return copy;
  }

  /** For the core: adds settings that it acts on itself, and that the driver does not get. */
  @Internal
  public DriverInfo<S> withSettings(Shape<?> common) {
    return copy(settings.beside(common));
  }

  private DriverInfo<S> copy(Shape<S> shape) {
    DriverInfo<S> copy = new DriverInfo<>(id, description, evidence, shape);
    copy.capabilities.addAll(capabilities);
    copy.features.addAll(features);
    copy.actions = actions;
    copy.matches.addAll(matches);
    copy.contexts = contexts;
    return copy;
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public Evidence evidence() {
    return evidence;
  }

  public Shape<S> settings() {
    return settings;
  }

  public List<String> capabilities() {
    return List.copyOf(capabilities);
  }

  public List<Action<?, ?>> actions() {
    return actions;
  }

  public List<Property<?>> properties() {
    return all(Property.class).<Property<?>>map(property -> property).toList();
  }

  public List<Event<?>> events() {
    return all(Event.class).<Event<?>>map(event -> event).toList();
  }

  public List<Match> matches() {
    return List.copyOf(matches);
  }

  public ContextMap contexts() {
    return contexts;
  }

  @Internal
  public boolean declares(Feature feature) {
    return features.contains(feature);
  }

  private <F> Stream<F> all(Class<F> kind) {
    return features.stream().filter(kind::isInstance).map(kind::cast);
  }
}

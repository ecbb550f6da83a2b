package dev.gateway.device;

import static java.util.Objects.requireNonNullElse;

import dev.gateway.promise.Internal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which sightings are a driver's devices, and the settings to suggest for them. Immutable. */
public final class Match {
  private final Link link;
  private final Function<Sighting, Map<String, ?>> settings;
  private Predicate<Sighting> test = any -> true;
  private Function<Sighting, Optional<String>> identify = any -> Optional.empty();
  private @Nullable String service;
  private @Nullable String note;
  private List<String> needs = List.of();

  private Match(Link link, Function<Sighting, Map<String, ?>> settings) {
    this.link = link;
    this.settings = settings;
  }

  /**
   * Matches every sighting on a link, until it is narrowed.
   *
   * @param settings plain JSON values; the core adds {@code wifi} and {@code hardwareId}
   */
  public static Match on(Link link, Function<Sighting, Map<String, ?>> settings) {
    return new Match(link, settings);
  }

  /** Only with this service UUID, LSDP class, or mDNS type such as {@code _telnet._tcp}. */
  public Match offering(String wanted) {
    return where(seen -> seen.services().stream().anyMatch(wanted::equalsIgnoreCase))
        .with(copy -> copy.service = wanted);
  }

  /** Only where the whole name fits, in any letter case. */
  public Match named(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return where(seen -> pattern.matcher(requireNonNullElse(seen.name(), "")).matches());
  }

  public Match where(Predicate<Sighting> further) {
    return with(copy -> copy.test = test.and(further));
  }

  /** Reads a MAC address, or its last eight digits, from where only this brand puts it. */
  public Match identifiedBy(Function<Sighting, Optional<String>> hardwareId) {
    return with(copy -> copy.identify = hardwareId);
  }

  /** Settings that the operator has to add, such as a key. */
  public Match needs(String... names) {
    return with(copy -> copy.needs = List.of(names));
  }

  /** What is uncertain about the suggestion. */
  public Match note(String text) {
    return with(copy -> copy.note = text);
  }

  private Match with(Consumer<Match> change) {
    Match copy = new Match(link, settings);
    copy.test = test;
    copy.identify = identify;
    copy.service = service;
    copy.note = note;
    copy.needs = needs;
    change.accept(copy);
    return copy;
  }

  @Internal
  public Link link() {
    return link;
  }

  @Internal
  public Optional<String> service() {
    return Optional.ofNullable(service);
  }

  @Internal
  public boolean accepts(Sighting sighting) {
    return sighting.link() == link && test.test(sighting);
  }

  @Internal
  public Map<String, ?> settingsFor(Sighting sighting) {
    return settings.apply(sighting);
  }

  @Internal
  public Optional<String> hardwareIdOf(Sighting sighting) {
    return identify.apply(sighting);
  }

  @Internal
  public List<String> neededSettings() {
    return needs;
  }

  @Internal
  public Optional<String> caveat() {
    return Optional.ofNullable(note);
  }
}

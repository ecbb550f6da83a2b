package dev.gateway.service.measurements;

import static java.util.Objects.requireNonNullElse;

import dev.gateway.colour.Formula;
import dev.gateway.colour.Mode;
import dev.gateway.colourfiles.InvalidFile;
import dev.gateway.colourfiles.StandardsFile.Entry;
import dev.gateway.device.shape.InvalidInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes standards of a file's rows, each with an id of its own. */
final class FileStandards {
  private FileStandards() {}

  static List<Standard> of(List<Entry> entries) {
    // First, so that no id is derived from a name of any length.
    List<StandardSpec> specs = entries.stream().map(FileStandards::spec).toList();
    List<String> labels = labels(entries);
    // A row called "Red 2" keeps red-2, though a second "Red" comes before it.
    Set<String> taken = new HashSet<>(labels.stream().map(StandardId::from).toList());
    Map<String, Integer> uses = new HashMap<>();
    List<Standard> standards = new ArrayList<>();
    for (StandardSpec spec : specs) {
      String label = labels.get(standards.size());
      String plain = StandardId.from(label);
      String id = plain;
      if (uses.putIfAbsent(plain, 1) != null) {
        do {
          id = StandardId.from(label + " " + uses.merge(plain, 1, Integer::sum));
        } while (!taken.add(id));
      }
      standards.add(spec.toStandard(id));
    }
    return standards;
  }

  /** What each id derives from: the name, and the mode where a name has several. */
  private static List<String> labels(List<Entry> entries) {
    Map<String, Set<@Nullable Mode>> modes = new HashMap<>();
    for (Entry entry : entries) {
      modes.computeIfAbsent(entry.name(), name -> new HashSet<>()).add(entry.mode());
    }
    return entries.stream()
        .map(
            entry ->
                entry.mode() != null && modes.getOrDefault(entry.name(), Set.of()).size() > 1
                    ? entry.name() + " " + entry.mode()
                    : entry.name())
        .toList();
  }

  private static StandardSpec spec(Entry entry) {
    try {
      return new StandardSpec(
          entry.name(),
          entry.lab(),
          entry.spectrum(),
          null,
          entry.white().illuminant(),
          entry.white().observer(),
          entry.mode(),
          requireNonNullElse(entry.tolerance(), (double) StandardSpec.DEFAULT_TOLERANCE),
          requireNonNullElse(entry.formula(), Formula.CIEDE2000));
    } catch (InvalidInput e) {
      throw InvalidFile.at(entry.line(), String.valueOf(e.getMessage()));
    }
  }
}

package dev.gateway.colourfiles;

import dev.gateway.colour.Lab;
import dev.gateway.colour.Spectrum;
import dev.gateway.colour.White;
import dev.gateway.colour.Xyz;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The colour in one row: its spectrum if it has one, or else its Lab, LCh or XYZ. */
final class RowColour {
  /** The limits of CxF3, both exclusive, for a perfect white at 1. */
  private static final double LEAST = -0.1;

  private static final double MOST = 3;

  private final Row row;
  private final Columns columns;
  private final @Nullable Lab lab;
  private final @Nullable Spectrum unscaled;
  private final List<Double> xyz;
  private boolean percentSign;

  /**
   * @param bands those of {@link Columns#bands}
   */
  RowColour(Row row, Columns columns, NavigableMap<Integer, Integer> bands) {
    this.row = row;
    this.columns = columns;
    unscaled = spectrum(bands);
    lab = lab();
    xyz =
        unscaled == null && lab == null
            ? filled(columns.of(Columns.XYZ)).stream().map(this::scaled).toList()
            : List.of();
    if (unscaled == null && lab == null && xyz.isEmpty()) {
      throw InvalidFile.at(
          row.line(),
          InvalidFile.quote(row.joined().text())
              + " has no colour; fill it in or remove the row, or set a closing note apart by a blank row");
    }
  }

  /** The columns, unless this row leaves them all blank. */
  private List<Integer> filled(List<Integer> group) {
    return group.stream().allMatch(column -> row.cell(column).isBlank()) ? List.of() : group;
  }

  private @Nullable Lab lab() {
    List<Double> values = numbers(columns.of(Columns.LAB));
    if (!values.isEmpty()) {
      return new Lab(values.get(0), values.get(1), values.get(2));
    }
    values = numbers(columns.of(Columns.LCH));
    if (values.isEmpty()) {
      return null;
    }
    double hue = Math.toRadians(values.get(2));
    return new Lab(values.get(0), values.get(1) * Math.cos(hue), values.get(1) * Math.sin(hue));
  }

  private List<Double> numbers(List<Integer> group) {
    return filled(group).stream().map(at -> row.cell(at).number(columns.title(at))).toList();
  }

  /** An instrument with a shorter range leaves the outer bands blank. */
  private @Nullable Spectrum spectrum(NavigableMap<Integer, Integer> bands) {
    List<Integer> given = new ArrayList<>();
    for (Map.Entry<Integer, Integer> band : bands.entrySet()) {
      if (band.getValue() < row.cells().size() && !row.cell(band.getValue()).isBlank()) {
        given.add(band.getKey());
      }
    }
    if (given.isEmpty()) {
      return null;
    }
    int first = given.get(0);
    int last = given.get(given.size() - 1);
    List<Double> values =
        bands.subMap(first, true, last, true).values().stream().map(this::scaled).toList();
    try {
      return new Spectrum(first, (last - first) / Math.max(1, values.size() - 1), values);
    } catch (InvalidInput e) {
      throw InvalidFile.at(
          row.line(),
          "the spectrum has %s values from %s to %s nm; it must cover 400 to 700 nm in steps of at most 20, and end by 1100"
              .formatted(values.size(), first, last));
    }
  }

  private double scaled(int column) {
    Cell cell = row.cell(column);
    String text = cell.plain();
    percentSign |= text.endsWith("%");
    return new Cell(cell.line(), text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
        .number(columns.title(column));
  }

  boolean hasSpectrum() {
    return unscaled != null;
  }

  /** Empty for Lab, which has no scale. */
  Optional<Scale.Evidence> evidence() {
    List<Double> values = unscaled == null ? xyz : unscaled.values();
    if (values.isEmpty()) {
      return Optional.empty();
    }
    Scale shown = null;
    if (percentSign) {
      shown = Scale.PERCENT;
    } else if (unscaled != null && lab != null && lab.l() > 0) {
      // The scales lie a factor of 100 apart, so the white hardly matters.
      double ratio = unscaled.xyz(White.DEFAULT).y() / lab.xyz(White.DEFAULT).y();
      shown = ratio > 10 ? Scale.PERCENT : Scale.FRACTION;
    }
    return Optional.of(new Scale.Evidence(row.line(), Collections.max(values), shown));
  }

  @Nullable Spectrum spectrum(Scale scale) {
    return unscaled == null
        ? null
        : new Spectrum(unscaled.startNm(), unscaled.stepNm(), fractions(unscaled.values(), scale));
  }

  /** Null if there is a spectrum. */
  @Nullable Lab lab(Scale scale, White white) {
    if (xyz.isEmpty()) {
      return unscaled == null ? lab : null;
    }
    List<Double> values = fractions(xyz, scale);
    return new Xyz(100 * values.get(0), 100 * values.get(1), 100 * values.get(2)).lab(white);
  }

  private List<Double> fractions(List<Double> values, Scale scale) {
    double white = percentSign ? 100 : scale.white();
    for (double value : values) {
      if (value / white <= LEAST || value / white >= MOST) {
        throw InvalidFile.at(
            row.line(),
            "%s is out of range for the scale %s, on which white is %s; correct it, or the scale"
                .formatted(value, Json.name(scale), (int) white));
      }
    }
    return values.stream().map(value -> value / white).toList();
  }
}

package dev.gateway.clips;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.time.ZoneOffset.UTC;

import dev.gateway.promise.Internal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Picks the fixes out of NMEA 0183 text, from RMC and GGA sentences of any talker. Whatever stands
 * around them is passed over, such as BlackVue's bracketed time, which is the camera's local clock.
 */
@Internal
public final class Nmea {
  private static final Pattern SENTENCE =
      Pattern.compile("\\$([A-OQ-Z][A-Z](RMC|GGA),[^$*\\r\\n]{1,160})\\*(\\p{XDigit}{2})");
  private static final Pattern TIME = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)(\\.\\d{1,9})?");
  private static final Pattern ANGLE = Pattern.compile("(\\d{1,3})([0-5]\\d(\\.\\d+)?)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d*)?");
  private static final double KNOT = 1852.0 / 3600;

  private final Map<Instant, Fix> fixes = new TreeMap<>();
  private Instant reference;

  private Nmea(Instant reference) {
    this.reference = reference;
  }

  /**
   * One fix for each time, in order. A damaged sentence is left out.
   *
   * @param around within 12 hours of the track; it dates one that has no RMC sentence
   */
  public static List<Fix> fixes(byte[] text, Instant around) {
    Nmea nmea = new Nmea(around);
    String all = new String(text, ISO_8859_1);
    nmea.read(all, "RMC");
    nmea.read(all, "GGA");
    return List.copyOf(nmea.fixes.values());
  }

  private void read(String text, String kind) {
    Matcher sentence = SENTENCE.matcher(text);
    while (sentence.find()) {
      int checksum = sentence.group(1).chars().reduce(0, (a, b) -> a ^ b);
      if (sentence.group(2).equals(kind) && checksum == Integer.parseInt(sentence.group(3), 16)) {
        String[] fields = sentence.group(1).split(",", -1);
        try {
          if (kind.equals("RMC")) {
            rmc(fields);
          } else {
            gga(fields);
          }
        } catch (DateTimeException | NumberFormatException e) {
          // A receiver with no fix leaves fields empty.
        }
      }
    }
  }

  private void rmc(String[] fields) {
    if (fields.length < 10 || !fields[9].matches("\\d{6}")) {
      return;
    }
    // A DR900S can keep the status at V for minutes while the mode says that the position is good.
    String mode = fields.length > 12 ? fields[12] : "";
    if (mode.matches("[ADFPR]") || (fields[2].equals("A") && !mode.equals("N"))) {
      int date = Integer.parseInt(fields[9]);
      int year = date % 100;
      // GPS time began in 1980.
      LocalDate day =
          LocalDate.of(year + (year < 80 ? 2000 : 1900), date / 100 % 100, date / 10000);
      Instant time = day.atTime(timeOfDay(fields[1])).toInstant(UTC);
      Double knots = number(fields[7]);
      Double speed = knots == null ? null : Math.round(knots * KNOT * 100) / 100.0;
      add(time, fields, 3, null, speed);
      reference = time;
    }
  }

  /** GGA has no date, so it takes the day that puts it nearest to the last RMC. */
  private void gga(String[] fields) {
    if (fields.length < 10 || !fields[6].matches("[1-5]")) {
      return;
    }
    Instant sameDay = reference.atOffset(UTC).with(timeOfDay(fields[1])).toInstant();
    long days = Math.round(Duration.between(sameDay, reference).toSeconds() / 86_400.0);
    Instant time = sameDay.plus(Duration.ofDays(days));
    Fix known = fixes.get(time);
    add(time, fields, 2, number(fields[9]), known == null ? null : known.speed());
  }

  private void add(
      Instant time, String[] fields, int at, @Nullable Double altitude, @Nullable Double speed) {
    double latitude = degrees(fields[at], fields[at + 1], "N", "S", 90);
    double longitude = degrees(fields[at + 2], fields[at + 3], "E", "W", 180);
    if (latitude != 0 || longitude != 0) {
      fixes.put(time, new Fix(time, latitude, longitude, altitude, speed));
    }
  }

  private static LocalTime timeOfDay(String field) {
    Matcher time = TIME.matcher(field);
    if (!time.matches()) {
      throw new NumberFormatException(field);
    }
    double fraction = time.group(4) == null ? 0 : Double.parseDouble(time.group(4));
    return LocalTime.of(
        Integer.parseInt(time.group(1)),
        Integer.parseInt(time.group(2)),
        Integer.parseInt(time.group(3)),
        (int) Math.min(999, Math.round(fraction * 1000)) * 1_000_000);
  }

  /** From degrees and minutes, to seven places, which is about a centimetre. */
  private static double degrees(String field, String side, String plus, String minus, int limit) {
    Matcher angle = ANGLE.matcher(field);
    if (angle.matches() && (side.equals(plus) || side.equals(minus))) {
      double value = Integer.parseInt(angle.group(1)) + Double.parseDouble(angle.group(2)) / 60;
      if (value <= limit) {
        return Math.round(value * 1e7) * (side.equals(plus) ? 1 : -1) / 1e7;
      }
    }
    throw new NumberFormatException(field);
  }

  private static @Nullable Double number(String field) {
    return NUMBER.matcher(field).matches() ? Double.valueOf(field) : null;
  }
}

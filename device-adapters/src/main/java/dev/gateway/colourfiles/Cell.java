package dev.gateway.colourfiles;

import dev.gateway.colour.Formula;
import dev.gateway.colour.Illuminant;
import dev.gateway.colour.Mode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** One value in a file, on one line and without blanks around it. */
record Cell(long line, String text) {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");
  private static final Pattern SPACES = Pattern.compile("[\\u00A0\\u2007\\u202F]");
  private static final Pattern MINUS = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Normalising sorts a run of marks in quadratic time. UAX #15 takes 30 to be enough. */
  private static final Pattern EXCESS_MARKS =
      Pattern.compile("([\\p{M}\\uFF9E\\uFF9F]{30})[\\p{M}\\uFF9E\\uFF9F]++");

  /** No value of a colour reaches 1000, so a comma never groups thousands. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d{1,2})?");

  Cell {
    text =
        BREAKS
            .matcher(SPACES.matcher(text.replace("\u200B", "")).replaceAll(" "))
            .replaceAll(" ")
            .strip();
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  /** Its letters and digits in lower case, by which spellings are compared. */
  String key() {
    return SIGNS.matcher(plain()).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** With full-width digits and signs made ordinary. */
  String plain() {
    return Normalizer.normalize(EXCESS_MARKS.matcher(text).replaceAll("$1"), Normalizer.Form.NFKC);
  }

  double number(String what) {
    if (isBlank()) {
      throw InvalidFile.at(line, what + " is empty; fill it in, or remove the row");
    }
    String digits = MINUS.matcher(plain()).replaceAll("-");
    if (!NUMBER.matcher(digits).matches()) {
      throw isNot(what, "a number such as 12.5 or 12,5");
    }
    return Double.parseDouble(digits.replace(',', '.'));
  }

  Illuminant illuminant() {
    try {
      return Illuminant.valueOf(key().toUpperCase(Locale.ROOT).replaceFirst("^F[L0]", "F"));
    } catch (IllegalArgumentException e) {
      throw isNot("the illuminant", "A, C, D50, D55, D65, D75, F2, F7 or F11");
    }
  }

  int observer() {
    // A Spanish keyboard has the ordinal sign for degrees, and its plain form is o.
    String degrees =
        plain().toLowerCase(Locale.ROOT).replaceFirst("([.,]0+)?[ _]?(°|o|deg\\w{0,9})?$", "");
    return switch (degrees) {
      case "2", "02", "1931", "cie 1931" -> 2;
      case "10", "1964", "cie 1964" -> 10;
      default -> throw isNot("the observer", "2 or 10");
    };
  }

  Mode mode() {
    try {
      return Mode.valueOf(key().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw isNot("the mode", "M0, M1 or M2");
    }
  }

  Formula formula() {
    return switch (key().replaceFirst("^(cie)?(de|δe|deltae)?", "")) {
      case "76", "1976", "ab" -> Formula.CIE76;
      case "94", "1994" -> Formula.CIE94;
      case "94textiles" -> Formula.CIE94_TEXTILES;
      case "cmc", "cmc21" -> Formula.CMC;
      case "cmc11" -> Formula.CMC_1_1;
      case "2000", "00" -> Formula.CIEDE2000;
      default ->
          throw isNot("the formula", "cie76, cie94, cie94-textiles, cmc, cmc-1-1 or ciede2000");
    };
  }

  private InvalidFile isNot(String what, String expected) {
    return InvalidFile.at(
        line, "%s is %s; it must be %s".formatted(what, InvalidFile.quote(text), expected));
  }
}

package dev.gateway.colourfiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the cells of a header mean. A column that is absent has the index -1. */
final class Columns {
  /** Each has its spellings, as a pattern of {@link Cell#key}. */
  enum Role {
    FULL_NAME("fullname"),
    NAME(
        "(sample|colou?r|standard|patch|swatch|object)?name|nom|nombre|nome|naam|bezeichnung|farbname"),
    LABEL("colou?r|farbe|couleur|sample(loc)?|patch|swatch|label|standard|description"),
    ID("(sample|measurement|patch)?id|measurement|no|nr|index"),
    L("(cie)?(lab|lch)?l(star)?|lightness"),
    A("(cie)?(lab)?a(star)?"),
    B("(cie)?(lab)?b(star)?"),
    C("(cie)?(lab|lch)?c(star)?(ab)?|chroma"),
    H("(cie)?(lab|lch)?h(ab)?|hue"),
    X("(cie)?(xyz)?x"),
    Y("(cie)?(xyz)?y"),
    Z("(cie)?(xyz)?z"),
    ILLUMINANT("illuminant|illum|lichtart"),
    OBSERVER("observer(angle)?|obs|beobachter"),
    WHITE("illuminantobserver|illobs|(reference)?white"),
    MODE("(measurement)?mode|measurementcondition"),
    TOLERANCE(
        "(de|δe|deltae)?(tolerance|toleranz|tolérance|tolerancia|tol)(de|δe|deltae)?|max(de|δe|deltae)"),
    FORMULA("(de|δe|deltae)?formula"),
    OTHER(".*");

    private final Pattern spellings;

    Role(String spellings) {
      this.spellings = Pattern.compile(spellings);
    }
  }

  static final List<Role> LAB = List.of(Role.L, Role.A, Role.B);
  static final List<Role> LCH = List.of(Role.L, Role.C, Role.H);
  static final List<Role> XYZ = List.of(Role.X, Role.Y, Role.Z);

  static final String NEEDED =
      "L*, a* and b*; L*, C* and h; X, Y and Z; or wavelengths from 400 to 700 nm";

  /** Fewer numbers in a header are no spectrum. */
  static final int MIN_BANDS = 5;

  /** A unit in brackets, or a white, as in "L* (D65/10°)". {@link Conditions} reads the white. */
  private static final Pattern REMARK =
      Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|(?<=[ _*])[DF]\\d{1,2}([ /_](2|10)°?)?$");

  private static final Pattern WAVELENGTH =
      Pattern.compile(
          "(?iu)(?:(?:r|x|spec|spectral|spectrum|refl|reflectance|wl|λ|nm|%)[ _.-]?){0,3}"
              + "([2-9]\\d\\d|1[01]\\d\\d)(?:[.,]0+)?[ _]?(?:nm)?[ _]?%?");

  private final Row header;
  private final List<Role> roles = new ArrayList<>();
  private final NavigableMap<Integer, Integer> bands = new TreeMap<>();

  /** Each row asks, and a header may have thousands of cells. */
  private final Map<Role, Integer> singles = new EnumMap<>(Role.class);

  private final Map<List<Role>, List<Integer>> triples = new HashMap<>();
  private int repeatedBand = -1;

  Columns(Row header) {
    this.header = header;
    for (Cell cell : header.cells().subList(0, header.width())) {
      int nm = wavelength(cell);
      if (nm > 0 && bands.put(nm, roles.size()) != null) {
        repeatedBand = nm;
      }
      String key = bare(cell).key();
      roles.add(
          Stream.of(Role.values())
              .filter(role -> role.spellings.matcher(key).matches())
              .findFirst()
              .orElseThrow());
    }
  }

  /** In nm; 0 if the cell names none. */
  static int wavelength(Cell cell) {
    Matcher band = WAVELENGTH.matcher(bare(cell).text());
    return band.matches() ? Integer.parseInt(band.group(1)) : 0;
  }

  private static Cell bare(Cell cell) {
    return new Cell(cell.line(), REMARK.matcher(cell.plain()).replaceAll(""));
  }

  Row header() {
    return header;
  }

  boolean hasColour() {
    return bands.size() >= MIN_BANDS || Stream.of(LAB, LCH, XYZ).anyMatch(roles::containsAll);
  }

  /** How much this row looks like a header. */
  long recognised() {
    return bands.size() + roles.stream().filter(role -> role != Role.OTHER).count();
  }

  int of(Role role) {
    return singles.computeIfAbsent(role, this::find);
  }

  List<Integer> of(List<Role> triple) {
    return triples.computeIfAbsent(triple, this::find);
  }

  private int find(Role role) {
    if (roles.indexOf(role) != roles.lastIndexOf(role)) {
      throw twice(title(roles.lastIndexOf(role)));
    }
    return roles.indexOf(role);
  }

  /**
   * The three columns, or none. Side by side, they are told from others of the same letter: b* from
   * the B of RGB, or Y from that of CMYK.
   */
  private List<Integer> find(List<Role> triple) {
    int start = Collections.indexOfSubList(roles, triple);
    if (start >= 0 && start == Collections.lastIndexOfSubList(roles, triple)) {
      return List.of(start, start + 1, start + 2);
    }
    return roles.containsAll(triple) ? triple.stream().map(this::of).toList() : List.of();
  }

  /** Where a row's name is looked for, in turn. A first column of no known meaning may hold it. */
  List<Integer> names() {
    int name = of(Role.NAME);
    boolean unclaimed = roles.get(0) == Role.OTHER && wavelength(header.cell(0)) == 0;
    IntStream others =
        name >= 0 ? IntStream.empty() : IntStream.of(roles.indexOf(Role.LABEL), unclaimed ? 0 : -1);
    return IntStream.concat(
            IntStream.concat(IntStream.of(of(Role.FULL_NAME), name), others), IntStream.of(id()))
        .filter(column -> column >= 0)
        .boxed()
        .toList();
  }

  int id() {
    return roles.indexOf(Role.ID);
  }

  /** The column of each wavelength; empty without a spectrum. They are evenly spaced. */
  NavigableMap<Integer, Integer> bands() {
    if (bands.size() < MIN_BANDS) {
      return Collections.emptyNavigableMap();
    }
    if (repeatedBand > 0) {
      throw twice(repeatedBand + " nm");
    }
    List<Integer> all = List.copyOf(bands.keySet());
    for (int i = 2; i < all.size(); i++) {
      if (all.get(i) - all.get(i - 1) != all.get(1) - all.get(0)) {
        throw InvalidFile.at(
            header.cell(bands.getOrDefault(all.get(i), -1)).line(),
            "the wavelengths %s, %s and %s nm are not evenly spaced; add the one that is missing"
                .formatted(all.get(i - 2), all.get(i - 1), all.get(i)));
      }
    }
    return bands;
  }

  String title(int column) {
    return InvalidFile.quote(header.cell(column).text());
  }

  private InvalidFile twice(String what) {
    return InvalidFile.at(
        header.line(), "two columns mean " + what + "; remove or rename the one that is not meant");
  }
}

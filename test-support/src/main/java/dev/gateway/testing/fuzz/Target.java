package dev.gateway.testing.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A parser, the exceptions with which it may refuse an input, and inputs that it accepts. */
public final class Target {
  private static final Pattern WORD = Pattern.compile("\\w{2,40}");

  /** Parses an input, and asserts what must hold for the result. */
  public interface Parser<T> {
    void parse(T input) throws IOException;
  }

  private final String name;
  private final Parser<byte[]> parser;
  private final List<Class<?>> refusals = new ArrayList<>();
  private final List<byte[]> seeds = new ArrayList<>();

  /** Jazzer takes no empty dictionary. */
  private final List<String> words = new ArrayList<>(List.of("\r\n"));

  private boolean json;

  private Target(String name, Parser<byte[]> parser) {
    this.name = name;
    this.parser = parser;
  }

  public static Target ofBytes(String name, Parser<byte[]> parser) {
    return new Target(name, parser);
  }

  public static Target ofText(String name, Parser<String> parser) {
    return new Target(name, bytes -> parser.parse(new String(bytes, UTF_8)));
  }

  /** The input is the content of a temporary file. */
  public static Target ofFile(String name, Parser<Path> parser) {
    return new Target(
        name,
        bytes -> {
          Path file = Files.createTempFile("fuzz", null);
          try {
            parser.parse(Files.write(file, bytes));
          } finally {
            Files.delete(file);
          }
        });
  }

  public Target refusing(Class<?>... types) {
    refusals.addAll(List.of(types));
    return this;
  }

  public Target seeds(byte[]... inputs) {
    seeds.addAll(List.of(inputs));
    return this;
  }

  public Target seeds(String... inputs) {
    return seeds(Stream.of(inputs).map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new));
  }

  /** Seeds in hex digits, which may be spaced. */
  public Target hex(String... inputs) {
    Stream.of(inputs).forEach(hex -> seeds.add(HexFormat.of().parseHex(hex.replace(" ", ""))));
    return this;
  }

  /**
   * Seeds in JSON, where a single quote stands for a double one. They also get {@link JsonEdits}.
   */
  public Target json(String... inputs) {
    json = true;
    return seeds(Stream.of(inputs).map(text -> text.replace('\'', '"')).toArray(String[]::new));
  }

  /** Words that the parser knows and no seed holds, with spaces between them. */
  public Target words(String spaced) {
    words.addAll(List.of(spaced.split(" ")));
    return this;
  }

  String name() {
    return name;
  }

  List<byte[]> allSeeds() {
    return seeds;
  }

  boolean canRefuse() {
    return !refusals.isEmpty();
  }

  boolean isJson() {
    return json;
  }

  List<String> dictionary() {
    Stream<String> ofSeeds =
        seeds.stream()
            .flatMap(seed -> WORD.matcher(new String(seed, UTF_8)).results())
            .map(MatchResult::group);
    return Stream.concat(words.stream(), ofSeeds).distinct().toList();
  }

  void requireAccepted(byte[] input) throws IOException {
    parser.parse(input);
  }

  /** Whether the input is accepted. Anything but a refusal that gives a reason is thrown on. */
  boolean accepts(byte[] input) throws IOException {
    try {
      parser.parse(input);
      return true;
    } catch (RuntimeException e) {
      if (e.getMessage() == null || refusals.stream().noneMatch(type -> type.isInstance(e))) {
        throw e;
      }
      return false;
    }
  }
}

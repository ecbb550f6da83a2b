package dev.gateway.testing.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.StringNode;

/** What tools/fuzz/run starts: once to write out the targets' seeds, and then within Jazzer. */
public final class Fuzzer {
  /** Jazzer's inputs are too short to overflow a stack or to show quadratic time. */
  private static final int STRETCH_BYTES = 60_000;

  private static final int STRETCH_ONE_IN = 200;

  /** An input that has passed a parser's checks leads deeper. */
  private static final int STRETCH_ONE_ACCEPTED_IN = 20;

  private static final int SHOWN_CHARS = 400;

  /** Of the thread's own processor time, so that a busy machine makes no findings. */
  private static final Duration MAX_TIME = Duration.ofSeconds(2);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private static @Nullable Fuzzer current;

  private final Target target;
  private final @Nullable JsonEdits edits;
  private final List<String> words;
  private long runs;
  private long accepted;

  private Fuzzer(Target target) {
    this.target = target;
    this.words = target.dictionary();
    this.edits = target.isJson() ? new JsonEdits(target) : null;
  }

  /** Takes a list to add the targets to, a module, and its suites. Each target gets a folder. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path list = Path.of(args[0]);
    for (String suite : List.of(args).subList(2, args.length)) {
      for (Target target : targetsOf(suite)) {
        new Fuzzer(target).prepare(list.resolveSibling(target.name()));
        Files.writeString(list, target.name() + " " + suite + " " + args[1] + "\n", CREATE, APPEND);
      }
    }
  }

  private static List<Target> targetsOf(String suite) throws ReflectiveOperationException {
    var constructor =
        Class.forName(suite, true, Thread.currentThread().getContextClassLoader())
            .asSubclass(FuzzSuite.class)
            .getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance().targets();
  }

  private void prepare(Path folder) throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = new ArrayList<>(target.allSeeds());
    if (edits != null) {
      seeds.addAll(edits.scripts());
    }
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    HexFormat escaped = HexFormat.of().withPrefix("\\x");
    Files.write(
        folder.resolve("dictionary"),
        words.stream().map(word -> '"' + escaped.formatHex(word.getBytes(UTF_8)) + '"').toList());
  }

  /**
   * Takes a suite's class name and a target's name. The property fuzz.classpath says where the
   * suite is, because Jazzer first reads every class on the JVM's own path, which would take most
   * of the time and the heap.
   */
  public static void fuzzerInitialize(String[] args)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("fuzz.classpath").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    Thread.currentThread().setContextClassLoader(new URLClassLoader(path.toArray(URL[]::new)));
    Target target =
        targetsOf(args[0]).stream()
            .filter(it -> it.name().equals(args[1]))
            .findFirst()
            .orElseThrow();
    // Loading and instrumenting classes must not count as an input's time.
    for (byte[] seed : target.allSeeds()) {
      target.requireAccepted(seed);
    }
    current = new Fuzzer(target);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    requireNonNull(current).test(input);
  }

  public static void fuzzerTearDown() {
    Fuzzer ended = requireNonNull(current);
    System.err.printf("Inputs: %d, accepted: %d%n", ended.runs, ended.accepted);
  }

  /** The stretch follows from the input, so that a finding's file repeats it. */
  private void test(byte[] raw) {
    byte[] input = edits == null ? raw : edits.expand(raw);
    int oneIn = run(input) && target.canRefuse() ? STRETCH_ONE_ACCEPTED_IN : STRETCH_ONE_IN;
    SplittableRandom random = new SplittableRandom(Arrays.hashCode(raw));
    if (input.length > 0 && random.nextInt(oneIn) == 0) {
      run(stretched(input, random));
    }
  }

  /** With a piece of it, a space or a word repeated at one place. */
  private byte[] stretched(byte[] input, SplittableRandom random) {
    int at = random.nextInt(input.length);
    int end = Math.min(input.length, at + random.nextInt(1 << random.nextInt(6)));
    byte[] piece = end == at ? new byte[] {' '} : Arrays.copyOfRange(input, at, end);
    if (random.nextInt(3) == 0) {
      piece = words.get(random.nextInt(words.size())).getBytes(UTF_8);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(input, 0, at);
    while (all.size() < STRETCH_BYTES) {
      all.writeBytes(piece);
    }
    all.write(input, at, input.length - at);
    return all.toByteArray();
  }

  private boolean run(byte[] input) {
    boolean taken;
    long start = THREADS.getCurrentThreadCpuTime();
    try {
      taken = target.accepts(input);
    } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
      throw new AssertionError("Failed on " + shown(input), e);
    }
    Duration time = Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - start);
    if (time.compareTo(MAX_TIME) > 0) {
      throw new AssertionError("Took " + time.toMillis() + " ms on " + shown(input));
    }
    runs++;
    accepted += taken ? 1 : 0;
    return taken;
  }

  private static String shown(byte[] input) {
    String text = new String(input, ISO_8859_1);
    String ends =
        text.length() <= 4 * SHOWN_CHARS
            ? text
            : text.substring(0, 3 * SHOWN_CHARS)
                + " ... "
                + text.substring(text.length() - SHOWN_CHARS);
    return input.length + " bytes, as Latin-1: " + StringNode.valueOf(ends);
  }
}

package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a JVM holds at one moment, seen from outside it.
 *
 * @param heap KiB of live objects, after a full collection
 * @param direct KiB of direct buffers, Netty's own included
 * @param objects how many of each class are live
 */
record Footprint(long heap, long direct, long threads, long files, Map<String, Long> objects) {
  static final List<String> JVM_OPTIONS =
      List.of(
          // Without it, only the buffers that the JDK allocates could be seen.
          "-XX:NativeMemoryTracking=summary",
          "-XX:+UseSerialGC",
          // Or three collections in four leave dead objects in place, which count as live.
          "-XX:MarkSweepAlwaysCompactCount=1");

  private static final Pattern CLASS = Pattern.compile("(?m)^ *\\d+: +(\\d+) +\\d+ +(\\S+)");

  static Footprint of(long pid) throws IOException {
    String histogram = jcmd(pid, "GC.class_histogram");
    Map<String, Long> objects = new HashMap<>();
    CLASS
        .matcher(histogram)
        .results()
        .forEach(row -> objects.merge(row.group(2), Long.valueOf(row.group(1)), Long::sum));
    return new Footprint(
        number(histogram, "Total +\\d+ +(\\d+)") / 1024,
        number(jcmd(pid, "VM.native_memory"), "Other \\(reserved=\\d+KB, committed=(\\d+)KB"),
        entries(pid, "task"),
        entries(pid, "fd"),
        objects);
  }

  private static String jcmd(long pid, String command) throws IOException {
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    return Tools.run(tools, tools.resolve("jcmd").toString(), Long.toString(pid), command);
  }

  private static long number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Long.parseLong(found.group(1));
  }

  private static long entries(long pid, String folder) throws IOException {
    try (Stream<Path> entries = Files.list(Path.of("/proc/" + pid, folder))) {
      return entries.count();
    }
  }

  /** The classes that have gained most objects, which is where to look for a leak. */
  List<String> gainsOver(Footprint earlier) {
    ToLongFunction<String> gain =
        name -> objects.get(name) - earlier.objects.getOrDefault(name, 0L);
    return objects.keySet().stream()
        .sorted(Comparator.comparingLong(gain).reversed())
        .limit(12)
        .map(name -> "%+d %s".formatted(gain.applyAsLong(name), name))
        .toList();
  }

  @Override
  public String toString() {
    return "heap %d KiB, direct %d KiB, %d threads, %d descriptors"
        .formatted(heap, direct, threads, files);
  }
}

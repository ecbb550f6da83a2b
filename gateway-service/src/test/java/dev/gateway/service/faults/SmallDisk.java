package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A tmpfs in a mount namespace of its own, which outlasts the processes that enter it. */
final class SmallDisk implements AutoCloseable {
  private static final int MEBIBYTE = 1 << 20;

  private final Process holder;
  private final Path root;
  private final long bytes;

  /** Mounts it on {@code data} in the folder. */
  SmallDisk(Path folder, int mebibytes) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    // A killed process leaves libfaketime's files in /dev/shm, so that is private too.
    String script =
        "mount -t tmpfs -o size=%dm tmpfs data && mount -t tmpfs -o size=1m tmpfs /dev/shm && echo && exec cat";
    holder =
        new ProcessBuilder(
                "unshare", "--map-root-user", "--mount", "sh", "-c", script.formatted(mebibytes))
            .directory(folder.toFile())
            .start();
    assumeTrue(holder.getInputStream().read() == '\n', "This user may not mount a tmpfs");
    root = Path.of("/proc/" + holder.pid(), "cwd/data");
    bytes = (long) mebibytes * MEBIBYTE;
  }

  /** What to put before a command so that it sees the disk. */
  List<String> enter() {
    return List.of(
        "nsenter",
        "--target=" + holder.pid(),
        "--user",
        "--mount",
        "--preserve-credentials",
        "--wd");
  }

  /** Takes every byte that is free. */
  void fill() {
    assertThat(root.toFile().getTotalSpace()).as("the disk to be filled").isEqualTo(bytes);
    assertThatIOException()
        .isThrownBy(
            () -> {
              try (var out = new FileOutputStream(root.resolve("filler").toFile(), true)) {
                byte[] block = new byte[MEBIBYTE];
                for (long written = 0; written <= bytes; written += MEBIBYTE) {
                  out.write(block);
                }
              }
            });
  }

  void makeRoom() throws IOException {
    Files.delete(root.resolve("filler"));
  }

  @Override
  public void close() {
    holder.destroyForcibly();
  }
}

package dev.gateway.service.drivers;

import dev.gateway.device.Driver;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.session.Networked;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Every driver on the class path and in the jars of the drivers folder. */
@Component
public final class Drivers {
  private static final Logger LOG = LoggerFactory.getLogger(Drivers.class);

  private final Map<String, Driver<?>> drivers = new TreeMap<>();

  Drivers(GatewayProperties properties) {
    Path folder = Path.of(properties.driversDir()).toAbsolutePath().normalize();
    try {
      // One loader for all jars, so that a driver's libraries can lie beside it.
      URL[] jars = jarsIn(folder);
      ClassLoader loader = new URLClassLoader(jars, Driver.class.getClassLoader());
      List<String> brought = new ArrayList<>();
      for (Driver<?> driver : ServiceLoader.load(Driver.class, loader)) {
        add(Networked.ifItIs(driver));
        if (loader.equals(driver.getClass().getClassLoader())) {
          brought.add(driver.info().id());
        }
      }
      if (!brought.isEmpty()) {
        LOG.info("Drivers from {}: {}", folder, String.join(", ", brought));
      } else if (jars.length > 0) {
        LOG.warn(
            "The jars in {} add no driver; a jar lists its drivers in META-INF/services/{}",
            folder,
            Driver.class.getName());
      }
    } catch (IOException | ServiceConfigurationError | LinkageError | IllegalArgumentException e) {
      throw new StartupProblem("A driver in " + folder + " cannot be loaded", e);
    }
  }

  private static URL[] jarsIn(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return new URL[0];
    }
    List<URL> jars = new ArrayList<>();
    // Not hidden files: macOS leaves ._name.jar beside what it copies.
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.{jar,JAR}")) {
      for (Path file : files) {
        try {
          // A class loader would pass over a broken jar without a word.
          new JarFile(file.toFile()).close();
        } catch (IOException e) {
          throw new StartupProblem(file + " is not a whole jar", e);
        }
        jars.add(file.toUri().toURL());
      }
    }
    return jars.stream().sorted(Comparator.comparing(URL::toString)).toArray(URL[]::new);
  }

  private void add(Driver<?> driver) {
    Driver<?> other = drivers.putIfAbsent(driver.info().id(), driver);
    if (other != null) {
      throw new StartupProblem(
          "Two drivers have the id %s: %s and %s"
              .formatted(driver.info().id(), className(other), className(driver)));
    }
  }

  private static String className(Driver<?> driver) {
    return (driver instanceof Networked<?> wrapped ? wrapped.driver() : driver)
        .getClass()
        .getName();
  }

  /** Sorted by id. */
  public List<DriverInfo<?>> all() {
    return drivers.values().stream().<DriverInfo<?>>map(Driver::info).toList();
  }

  /** The driver with this id, or else an {@link InvalidInput} that lists the ids. */
  public Driver<?> get(String id) {
    Driver<?> driver = drivers.get(id);
    if (driver == null) {
      throw new InvalidInput(
          "driver", "must be one of " + String.join(", ", drivers.keySet()) + ", not '" + id + "'");
    }
    return driver;
  }
}

package dev.gateway.link.library;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import dev.gateway.device.DeviceError;
import dev.gateway.promise.Internal;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The functions of a library. For links; a driver uses {@link LibraryLink}. */
@Internal
public interface Exports {
  /** Null if it is not exported. */
  @Nullable Function find(String symbol);

  /**
   * A {@link SymbolProvider} on the class path may offer a library that is no file. Asked for the
   * path under handle 0 it gives a handle, as dlopen does, and under that the functions. Blocks.
   */
  static Optional<Exports> offeredAt(String path) {
    for (SymbolProvider provider :
        ServiceLoader.load(SymbolProvider.class, Exports.class.getClassLoader())) {
      long handle = provider.getSymbolAddress(0, path, null);
      if (handle != 0) {
        return Optional.of(
            symbol -> {
              long address = provider.getSymbolAddress(handle, symbol, null);
              return address == 0 ? null : Function.getFunction(new Pointer(address));
            });
      }
    }
    return Optional.empty();
  }

  /** The reason to give when JNA itself does not load. */
  static DeviceError withoutJna(LinkageError cause) {
    LoggerFactory.getLogger(Exports.class).debug("JNA did not load", cause);
    return DeviceError.offline(
        "link-unavailable",
        "JNA's own native code does not load; set -Djna.tmpdir to a folder that allows programs");
  }
}

package dev.gateway.colorimeter;

import dev.gateway.colour.Mode;
import dev.gateway.colour.White;
import dev.gateway.device.DeviceError;
import dev.gateway.device.GatewayService;
import dev.gateway.promise.Internal;
import java.util.List;
import reactor.core.publisher.Mono;

/** Where measurements are kept; the gateway provides it. Drivers reach it through {@link Meter}. */
@Internal
public interface MeasurementLog extends GatewayService {
  /**
   * The white to measure under. It is asked before the instrument is touched, and fails with a
   * {@link DeviceError} if the request's standard is unknown or cannot be compared with.
   *
   * @param modes those that will be measured; empty if the instrument names none
   */
  Mono<White> whiteFor(MeasureRequest request, List<Mode> modes);

  /**
   * Compares, stores, and sends the {@code measurement} event. It goes on if its subscriber leaves,
   * and never drops a sample because its comparison has become impossible.
   */
  Mono<Measurement> keep(
      String device,
      Measurement.Trigger trigger,
      MeasureRequest request,
      White white,
      Sample sample);
}

package dev.gateway.drivers.forcefeedback;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.Property;
import dev.gateway.forces.Forces;
import dev.gateway.link.evdev.EventNode;
import dev.gateway.link.evdev.InputEvent;

/** Gain and autocentre, which belong to the whole device, under the operator's ceiling. */
final class Strength {
  private final EventNode node;
  private final DeviceContext context;
  private final Forces.ForceFeatures features;
  private final double ceiling;
  private int gain;
  private int autocentre;
  private boolean slack;

  /** Starts with autocentre off, as SDL does, and with the gain of the last connection. */
  Strength(EventNode node, DeviceContext context, Forces.ForceFeatures features, int maxGain) {
    this.node = node;
    this.context = context;
    this.features = features;
    this.ceiling = maxGain / 100.0;
    if (features.gain()) {
      setGain(context.lastReported(Forces.GAIN).orElse(100));
    }
    if (features.autocentre()) {
      setAutocentre(0);
    }
  }

  /** A factor for each effect's levels, which keeps the ceiling on a device without gain. */
  double scale() {
    return features.gain() ? 1 : ceiling;
  }

  void setGain(int percent) {
    gain = checked(Forces.GAIN, features.gain(), percent);
    insist();
    context.report(Forces.GAIN, gain);
  }

  /** Any program can change the device's gain, so it is written again before a force starts. */
  void insist() {
    if (features.gain()) {
      write(EffectCodec.FF_GAIN, gain);
    }
  }

  void setAutocentre(int percent) {
    autocentre = checked(Forces.AUTOCENTRE, features.autocentre(), percent);
    write(EffectCodec.FF_AUTOCENTER, slack ? 0 : autocentre);
    context.report(Forces.AUTOCENTRE, autocentre);
  }

  /** Turns autocentre off for now, or back on. */
  void slacken(boolean on) {
    slack = on;
    if (autocentre > 0) {
      write(EffectCodec.FF_AUTOCENTER, slack ? 0 : autocentre);
    }
  }

  /** Autocentre is no effect, so it would outlast the open file. */
  void letGo() {
    if (autocentre > 0) {
      setAutocentre(0);
    }
  }

  private void write(int code, int percent) {
    node.write(
        new InputEvent(InputEvent.EV_FF, code, EffectCodec.unsigned(percent / 100.0 * ceiling)));
  }

  private static int checked(Property<Integer> property, boolean supported, int percent) {
    if (!supported) {
      throw DeviceError.refused("unsupported", "This device has no " + property.name());
    }
    return percent;
  }
}

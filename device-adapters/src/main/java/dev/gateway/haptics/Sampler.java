package dev.gateway.haptics;

import dev.gateway.promise.Internal;

/** Draws a motion ahead of time, for a device that takes a whole pattern and plays it itself. */
@Internal
public final class Sampler {
  private final Canvas canvas;
  private final Motion motion;
  private final PlayRequest placement;

  /** Of the request, only the mirrors, tilting, heading and height count. */
  public Sampler(Layout layout, Motion motion, PlayRequest placement) {
    this.canvas = new Canvas(layout);
    this.motion = motion;
    this.placement = placement;
  }

  public Frame at(double ms) {
    canvas.clear();
    motion.touches(ms, touch -> canvas.draw(touch, placement, Math.min(1, touch.level())));
    return canvas.frame();
  }
}

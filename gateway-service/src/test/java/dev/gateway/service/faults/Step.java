package dev.gateway.service.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One fault of a schedule.
 *
 * @param devices those that a fault of the links hits, or that stall just before a kill
 * @param years how far the date is off from then on
 * @param millis how long the clients work before it
 * @param ending how the client of the endless effect goes, while the fault is on
 */
record Step(Kind kind, List<String> devices, int years, int millis, Ending ending) {
  enum Kind {
    CUT,
    LOST_REPLY,
    HALF_OPEN,
    STALL,
    GARBAGE,
    SLOW_CLIENTS,
    FULL_DISK,
    CLOCK_STEP,
    KILL,
    KILL_ON_FULL_DISK;

    boolean isKill() {
      return this == KILL || this == KILL_ON_FULL_DISK;
    }
  }

  enum Ending {
    STOPS,
    HANGS_UP,
    /** The gateway takes ten seconds to give such a client up. */
    FALLS_SILENT
  }

  private static final List<Kind> OF_LINKS =
      List.of(Kind.CUT, Kind.LOST_REPLY, Kind.HALF_OPEN, Kind.STALL, Kind.GARBAGE);

  /**
   * Every kind once and on all devices, with two kills; then two faults before each further kill.
   */
  static List<Step> schedule(long seed, int kills) {
    Random random = new Random(seed);
    List<Step> steps = new ArrayList<>();
    for (Kind kind : OF_LINKS) {
      steps.add(next(random, kind, Rig.ALL, 0));
    }
    steps.add(next(random, Kind.SLOW_CLIENTS, List.of(), 0));
    Collections.shuffle(steps, random);
    steps.add(next(random, Kind.CLOCK_STEP, List.of(), -50));
    steps.add(next(random, Kind.CLOCK_STEP, List.of(), 5));
    steps.add(next(random, Kind.FULL_DISK, List.of(), 5));
    steps.add(next(random, Kind.KILL, Rig.CABLED, 20));
    steps.add(next(random, Kind.KILL_ON_FULL_DISK, List.of(), -10));
    List<Kind> others = Stream.of(Kind.values()).filter(kind -> !kind.isKill()).toList();
    for (int kill = 2; kill < kills; kill++) {
      for (int fault = 0; fault < 2; fault++) {
        steps.add(after(steps, random, others.get(random.nextInt(others.size()))));
      }
      steps.add(after(steps, random, random.nextInt(8) == 0 ? Kind.KILL_ON_FULL_DISK : Kind.KILL));
    }
    steps.add(next(random, Kind.CLOCK_STEP, List.of(), 0));
    return steps;
  }

  private static Step next(Random random, Kind kind, List<String> devices, int years) {
    List<String> hit =
        kind == Kind.HALF_OPEN
            ? Rig.CABLED
            : OF_LINKS.contains(kind) || kind == Kind.KILL ? devices : List.of();
    return new Step(kind, hit, years, random.nextInt(300), Ending.values()[random.nextInt(2)]);
  }

  private static Step after(List<Step> steps, Random random, Kind kind) {
    int before = steps.get(steps.size() - 1).years();
    int years = before;
    boolean moves = kind == Kind.CLOCK_STEP || (kind == Kind.KILL && random.nextInt(3) == 0);
    while (moves && years == before) {
      years = random.nextInt(-50, 31);
    }
    List<String> devices = new ArrayList<>(Rig.ALL);
    Collections.shuffle(devices, random);
    Step step = next(random, kind, devices.subList(0, random.nextInt(devices.size()) + 1), years);
    Ending ending =
        kind == Kind.HALF_OPEN && random.nextInt(3) == 0 ? Ending.FALLS_SILENT : step.ending();
    return new Step(kind, step.devices(), years, random.nextInt(1500), ending);
  }
}

package dev.gateway.drivers.cr30;

import dev.gateway.colour.RawReading;
import dev.gateway.colour.White;
import dev.gateway.harness.Fuzzing;
import dev.gateway.harness.Splits;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class Cr30FuzzTest implements FuzzSuite {

  private static final String GREY = "00009041";

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("cr30-ble", Cr30FuzzTest::ble)
            .seeds(
                frame(200, "bb02100001900a1f" + GREY.repeat(31)),
                frame(10, "bb01000001900a1f"),
                frame(20, "bb1e0100000000 01"),
                frame(200, "bb12010000 1903"),
                frame(10, "bb11")),
        Target.ofBytes("cr30-usb", Cr30FuzzTest::usb)
            .seeds(
                Splits.join(
                    frame(60, "bb0110000000" + GREY.repeat(12)),
                    frame(60, "bb0111000000" + GREY.repeat(12)),
                    frame(60, "bb0112000000" + GREY.repeat(7))),
                Splits.join(
                    frame(60, "aa0a0000" + "41".repeat(50)),
                    frame(60, "aa0a0100"),
                    frame(60, "aa0a0200")),
                frame(60, "bb010900281f0a"),
                frame(60, "bb1100000000 01")));
  }

  private static void ble(byte[] stream) {
    for (Frame frame : withSoundCopies(Fuzzing.frames(stream, () -> BleCodec.FRAMER))) {
      Fuzzing.attempt(() -> BleCodec.requireCalibrated(frame));
      if (BleCodec.answers(BleCodec.MEASURE, frame)) {
        Fuzzing.attempt(() -> BleCodec.requireAnnouncement(frame));
      } else if (BleCodec.answers(BleCodec.SPECTRUM, frame)) {
        Fuzzing.attempt(() -> colour(BleCodec.bands(frame)));
      } else if (BleCodec.answers(BleCodec.INFO, frame)) {
        Fuzzing.attempt(() -> BleCodec.model(frame));
      } else if (BleCodec.answers(BleCodec.CALIBRATION_STATE, frame)) {
        Fuzzing.attempt(() -> BleCodec.calibrationDue(frame));
      }
    }
  }

  private static void usb(byte[] stream) {
    List<Frame> frames = withSoundCopies(Fuzzing.frames(stream, () -> UsbCodec.FRAMER));
    for (Frame frame : frames) {
      UsbCodec.answers(UsbCodec.MEASURE, frame);
      Fuzzing.attempt(() -> UsbCodec.announcement(frame));
      Fuzzing.attempt(() -> UsbCodec.requireCalibrated(frame));
    }
    if (frames.size() >= 3) {
      List<Frame> pages = frames.subList(frames.size() - 3, frames.size());
      Fuzzing.attempt(() -> UsbCodec.identity(pages.stream().map(UsbCodec::identityPage).toList()));
      Fuzzing.attempt(() -> colour(UsbCodec.bands(pages.stream().map(UsbCodec::page).toList())));
    }
  }

  private static void colour(Bands bands) {
    Fuzzing.assertWritable(
        RawReading.of(null, bands.spectrum()).under(White.DEFAULT).orElseThrow());
  }

  /** A fuzzer seldom hits a checksum, so the first frames follow once more with the right one. */
  private static List<Frame> withSoundCopies(List<Frame> frames) {
    return Stream.concat(
            frames.stream().limit(3),
            frames.stream().limit(3).map(it -> new Frame(summed(it.bytes()))))
        .toList();
  }

  private static byte[] frame(int length, String head) {
    return summed(Arrays.copyOf(HexFormat.of().parseHex(head.replace(" ", "")), length));
  }

  private static byte[] summed(byte[] frame) {
    frame[frame.length - 1] = (byte) IntStream.range(0, frame.length - 1).map(i -> frame[i]).sum();
    return frame;
  }
}

package dev.gateway.clips;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.harness.Fuzzing;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

class NmeaFuzzTest implements FuzzSuite {

  private static final Pattern SENTENCE = Pattern.compile("\\$([^$*]{1,200})\\*00");

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("nmea", NmeaFuzzTest::read)
            .seeds(
                "[1]$GPRMC,191450.00,A,5545.0000,N,03736.0000,E,19.438,,080717,,,A*00\n$GPGGA,191450.00,5545.0000,N,03736.0000,E,1,08,1.0,151.5,M,14.4,M,,*00\n",
                "$GNGGA,235959.9995,9000.0,S,18000.0,W,5,08,1.0,-1.,M,,M,,*00"));
  }

  /** A checksum of 00 is made right, since a fuzzer seldom hits one. */
  private static void read(String text) {
    String summed =
        SENTENCE
            .matcher(text)
            .replaceAll(
                it ->
                    "\\$$1*"
                        + HexFormat.of()
                            .toHexDigits((byte) it.group(1).chars().reduce(0, (a, b) -> a ^ b)));
    List<Fix> fixes =
        Nmea.fixes(summed.getBytes(ISO_8859_1), Instant.parse("2017-07-08T22:14:00Z"));
    assertThat(fixes)
        .allMatch(fix -> Math.abs(fix.latitude()) <= 90 && Math.abs(fix.longitude()) <= 180)
        .map(Fix::time)
        .isSorted()
        .doesNotHaveDuplicates();
    Fuzzing.assertWritable(fixes);
  }
}

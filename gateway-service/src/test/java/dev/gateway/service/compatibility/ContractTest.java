package dev.gateway.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.ApiTest;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against any release works with this one; see docs/compatibility.md. */
class ContractTest extends ApiTest {
  private static final String RELEASES = "dev.gateway.service.compatibility.Release#all";

  @ParameterizedTest
  @MethodSource(RELEASES)
  void routesStreamsAndDriversAreKept(Release release) {
    assertThat(ApiDiff.breaks(Spec.of(release), Spec.current(api))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void settingsAndFlagsAreKept(Release release) throws IOException {
    assertThat(release.lines("settings.txt")).isNotEmpty().isSubsetOf(Listings.settings());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void noMigrationIsEdited(Release release) throws IOException {
    assertThat(release.lines("migrations.sha256")).isNotEmpty().isSubsetOf(Listings.migrations());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theDriverApiIsKept(Release release) throws IOException {
    assertThat(DriverApi.breaks(release.lines("driver-api.txt"), DriverApi.current())).isEmpty();
  }

  @Test
  void theDriverApiNamesOnlyTypesThatArePromised() throws IOException {
    List<String> lines = DriverApi.current();
    List<String> promised = lines.stream().map(DriverApi::typeOf).distinct().toList();
    Pattern type = Pattern.compile("\\b([a-z0-9]+\\.)+[A-Z][\\w$]*");
    String libraries = "(java|reactor|io\\.netty|tools\\.jackson|jakarta\\.validation)\\..*";

    assertThat(promised).contains("device.Driver").doesNotContain("link.WireTrace");
    assertThat(lines)
        .filteredOn(
            line ->
                type.matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(name -> !promised.contains(name) && !name.matches(libraries)))
        .isEmpty();
  }
}

package dev.gateway.service.measurements;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.gateway.colour.Lab;
import dev.gateway.colourfiles.ImportOptions;
import dev.gateway.colourfiles.InvalidFile;
import dev.gateway.colourfiles.StandardsFile;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Shape;
import dev.gateway.service.auth.Access;
import dev.gateway.service.auth.Scope;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.service.web.Page;
import dev.gateway.service.web.QueryValue;
import dev.gateway.service.web.TimeCursor;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import reactor.core.publisher.Mono;

class MeasurementsFuzzTest implements FuzzSuite {

  private static final ImportOptions NONE =
      new ImportOptions(null, null, null, null, null, null, null);
  private static final Access ADMIN = new Access("a", Scope.ADMIN, null, null, Mono.never());
  private static final Shape<StandardSpec> SPEC = Shape.of(StandardSpec.class);
  private static final Shape<Duration> DURATION = Shape.of(Duration.class);
  private static final String CGATS =
      """
  CGATS.17
  ILLUMINATION_NAME "D50"
  NUMBER_OF_FIELDS 4
  BEGIN_DATA_FORMAT
  SAMPLE_NAME LAB_L LAB_A LAB_B
  END_DATA_FORMAT
  NUMBER_OF_SETS 2
  BEGIN_DATA
  "a""b" 48 74 -3
  c 1 2 3
  END_DATA
  """;

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("colour-csv", MeasurementsFuzzTest::file)
            .refusing(InvalidFile.class)
            .seeds(
                "Inks\nIlluminant: D65, observer 10\nname,L* (D65/10°),a*,b*,tolerance,formula,mode\n'007,48,74,-3,2,dE2000,M1\n\"a \"\"b\"\"\",1e1,0,0,,,\n\nnote\n",
                "sep=;\r\nid;white;X;Y;Z;L;C;h\r\n(a);-\r\n1;D50/2;20,5%;30%;40%\r\n=\"2\";A 10;;;;50;20;90\r\n",
                "Mode M0\nmode=M0\nname,L,a,b,"
                    + spectrum("%d,")
                    + "\nab,50,0,0,"
                    + "0.2,".repeat(16)
                    + "\nac,50,0,0",
                "nm\ta\tb\n" + spectrum("%d\t0.5\t0.1\n"),
                "name|" + spectrum("R%dnm|") + "\nGrün|" + "50|".repeat(16))
            .seeds(
                "name,L,a,b\né,1,2,3".getBytes(ISO_8859_1),
                "name,L,a,b\né,1,2,3".getBytes(StandardCharsets.UTF_16))
            .words("total cmc 2:1 94 F11 deg wavelength \u0301\u0316 \ufeff \u00a0 \u2212 \u001a"),
        Target.ofBytes("colour-cgats", MeasurementsFuzzTest::file)
            .refusing(InvalidFile.class)
            .seeds(
                CGATS,
                CGATS.replace(" ", "\t"),
                CGATS.replace(' ', ';').replace("FORMAT\n", "FORMAT;\n"),
                "SPECTRAL_NORM 100\nBEGIN_DATA_FORMAT\nSAMPLE_NAME "
                    + spectrum("SPEC_%d ")
                    + "\nEND_DATA_FORMAT\nBEGIN_DATA\na "
                    + "5\n".repeat(16)
                    + "END_DATA\nBEGIN_DATA_FORMAT\nRGB_I\nEND_DATA_FORMAT"),
        Target.ofBytes("standard", MeasurementsFuzzTest::standard)
            .refusing(ApiError.class, InvalidInput.class)
            .json(
                "{'name':'Café 色','lab':{'l':48,'a':74,'b':-3},'illuminant':'D65','observer':10,'tolerance':2,'formula':'cmc'}",
                "{'name':'a','mode':'M1','spectrum':{'startNm':395,'stepNm':20,'values':["
                    + "0.5,".repeat(16)
                    + "1]}}"),
        Target.ofText("queries", MeasurementsFuzzTest::query)
            .refusing(InvalidInput.class)
            .seeds(
                "2030-01-31T08:00:00Z&2030-02-01T00:00:00.5+01:00&true&newest&D65&10&-5_7&12&percent&Shift_JIS&M1&1.5&cmc&PT1M")
            .words("+1000000000 -999999999 P1DT2H3M4.5S"));
  }

  private static String spectrum(String band) {
    return IntStream.rangeClosed(20, 35)
        .mapToObj(i -> band.replace("%d", String.valueOf(20 * i)))
        .collect(Collectors.joining());
  }

  private static void file(byte[] file) {
    List<Standard> standards = FileStandards.of(StandardsFile.read(file, NONE).entries());
    assertThat(standards).isNotEmpty().map(Standard::id).doesNotHaveDuplicates();
    standards.forEach(MeasurementsFuzzTest::assertUsable);
  }

  private static void standard(byte[] body) {
    StandardSpec spec = SPEC.read(JsonBodyReader.parse(body));
    if (spec.measurement() == null && spec.name() != null) {
      assertThatNoException()
          .isThrownBy(() -> assertUsable(spec.toStandard(StandardId.from(spec.name()))));
    }
  }

  private static void assertUsable(Standard standard) {
    assertThat(standard.hex()).matches("#\\p{XDigit}{6}");
    assertThat(standard.formula().between(standard.lab(), new Lab(50, 10, -10))).isFinite();
  }

  private static void query(String text) {
    List<String> values = List.of((text + "&".repeat(14)).split("&", 15));
    Iterator<String> it = values.iterator();
    var list =
        new MeasurementParameters(
            null, it.next(), it.next(), null, null, it.next(), it.next(), it.next(), it.next());
    list.white();
    new PageQuery(list.filter(ADMIN), TimeCursor.parse(it.next()));
    Page.position("after", it.next());
    new ImportParameters(it.next(), it.next(), null, null, it.next(), it.next(), it.next())
        .options();
    QueryValue.parse("queueFor", DURATION, it.next());
  }
}

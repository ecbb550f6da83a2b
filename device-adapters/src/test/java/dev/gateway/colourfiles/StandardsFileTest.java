package dev.gateway.colourfiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gateway.colour.Formula;
import dev.gateway.colour.Illuminant;
import dev.gateway.colour.Lab;
import dev.gateway.colour.Mode;
import dev.gateway.colour.Spectra;
import dev.gateway.colour.White;
import dev.gateway.colourfiles.StandardsFile.Entry;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardsFileTest {
  static final ImportOptions NONE = new ImportOptions(null, null, null, null, null, null, null);

  private static final Lab GREEN = new Lab(50.5, -40, 20);
  private static final White D65_10 = new White(Illuminant.D65, 10);
  private static final String HEAD = "name,L,a,b\n";
  private static final String BANDS = "name" + perBand(",%s") + "\n";

  static StandardsFile read(String text) {
    return StandardsFile.read(text.getBytes(UTF_8), NONE);
  }

  private static Entry only(String text) {
    List<Entry> entries = read(text).entries();
    assertThat(entries).hasSize(1);
    return entries.get(0);
  }

  private static String perBand(String pattern) {
    return Layout.WAVELENGTHS.stream().map(pattern::formatted).collect(joining());
  }

  private static String flat(String name, String value) {
    return name + ("," + value).repeat(31) + "\n";
  }

  private static String cgats(String keywords, String data) {
    return "CGATS.17\n%sBEGIN_DATA_FORMAT\nSAMPLE_ID SAMPLE_NAME LAB_L LAB_A LAB_B\nEND_DATA_FORMAT\nBEGIN_DATA\n%s\nEND_DATA\n"
        .formatted(keywords, data);
  }

  static Stream<String> spellingsOfOneGreen() {
    return Stream.of(
        HEAD + "Leaf green,50.5,-40,20",
        "name;L*;a*;b*\r\nLeaf green;50,5;−40;+20\r\n;;;\r\n",
        "SAMPLE_NAME\tLAB_L\tLAB_A\tLAB_B\rLeaf green\t5.05E+01\t–40\t20,\r",
        "sep=|\nName|CIE L*|CIE a*|CIE b*\nLeaf green|50.5|-40|20\n",
        "Inks, spring; 2030\n\n,,,\n"
            + HEAD
            + "\n\"Leaf\ngreen\",\"50,5\",\"-40\",20,,\n\nEnd of list\n",
        " name , L , a , b \n \"Leaf green\" , 50.5\u00A0, '-40 , =\"20\"\n# checked\n" + HEAD,
        ",b*,a*,L* (D50/2°),notes\nLeaf green,20,-40,50.5\n",
        "id,Ink name,name,R,G,B,L,a,b,C,M,Y,K\n7,x,Leaf green,1,2,3,50.5,-40,20,4,5,6,7\n",
        HEAD + ",-,[-],(ΔE)\nLeaf green,50.5,-40,20",
        ",,name,L,a,b\n,,Leaf green,50.5,-40,20\n",
        cgats("", "1 \"Leaf green\" 50.5 -40 20 # a comment"),
        cgats("NUMBER_OF_SETS 1\n", "1 \"Leaf green\"\n50,5 -40 20"),
        cgats("", "1\tLeaf green\t50.5\t-40\t20"),
        cgats("", "1;Leaf_green;50,5;-40;20")
            .replace(' ', ';')
            .replace("\n", ";;\n")
            .replace("f_g", "f g"));
  }

  @ParameterizedTest
  @MethodSource
  void spellingsOfOneGreen(String file) {
    Entry entry = only(file);

    assertThat(entry)
        .isEqualTo(
            new Entry(entry.line(), "Leaf green", White.DEFAULT, GREEN, null, null, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void findsTheEncoding(String encoding, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + HEAD + "Größe – café™,50.5,-40,20\r\n";

    StandardsFile file = StandardsFile.read(text.getBytes(Charset.forName(encoding)), NONE);

    assertThat(file.encoding().name()).isEqualTo(encoding);
    assertThat(file.entries().get(0).name()).isEqualTo("Größe – café™");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Зелёный", "Shift_JIS, 若草色", "IBM850, Grün", "x-MacRoman, Café"})
  void asksForAnEncodingThatItCannotTell(String encoding, String name) {
    Charset charset = Charset.forName(encoding);
    byte[] file = (HEAD + name + ",1,2,3\n").getBytes(charset);
    ImportOptions named = new ImportOptions(charset, null, null, null, null, null, null);

    assertThatThrownBy(() -> StandardsFile.read(file, NONE))
        .hasMessageMatching("Line 2: .*encoding=.*");
    assertThat(StandardsFile.read(file, named).entries().get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "%snm",
        "%s nm",
        "R%s",
        "R_%s",
        "nm%s",
        "SPECTRAL_NM%s",
        "SPECTRAL_NM_%s",
        "SPEC_%s",
        "%s.0"
      })
  void readsWavelengthsHoweverTheyAreSpelt(String spelling) {
    assertThat(only("name" + perBand("," + spelling) + "\n" + flat("Grey", "0.5")).spectrum())
        .isEqualTo(Spectra.flat(0.5));
  }

  static Stream<Arguments> findsTheScale() {
    return Stream.of(
        arguments(BANDS + flat("Grey", "50"), 0.5),
        arguments(BANDS + flat("Paper", "1.25"), 1.25),
        arguments(BANDS + flat("Black", "2") + flat("Grey", "50"), 0.02),
        arguments(BANDS + flat("Neon", "2") + flat("Grey", "0.5"), 2),
        arguments(BANDS + flat("Black", "1 %"), 0.01),
        arguments("name" + perBand(",%s (%%)") + "\n" + flat("Black", "1"), 0.01),
        arguments("SPECTRAL_NORM 100\n" + BANDS + flat("Black", "1"), 0.01),
        arguments(BANDS.replace("name", "name,L,a,b") + flat("Black,9,0,0", "1"), 0.01),
        arguments(BANDS.replace("name", "name,380,390") + flat("Grey,,", "50"), 0.5),
        arguments("Wavelength (nm);Grey;Black\n" + perBand("%s;50;4,5\n"), 0.5));
  }

  @ParameterizedTest
  @MethodSource
  void findsTheScale(String file, double first) {
    assertThat(read(file).entries().get(0).spectrum()).isEqualTo(Spectra.flat(first));
  }

  @ParameterizedTest
  @ValueSource(strings = {"X,Y,Z\nW,96.422,100,82.521", "XYZ_X,XYZ_Y,XYZ_Z\nW,.96422,1,.82521"})
  void readsXyzOnEitherScale(String rest) {
    assertThat(Formula.CIE76.between(only("name," + rest).lab(), new Lab(100, 0, 0)))
        .isLessThan(0.01);
  }

  @Test
  void readsLch() {
    assertThat(
            Formula.CIE76.between(only("name,L*,C*,h°\nBlue,30,40,270").lab(), new Lab(30, 0, -40)))
        .isLessThan(1e-9);
  }

  static Stream<String> readsTheConditions() {
    String row = "1 Red 1 2 3";
    return Stream.of(
        "name,L,a,b,Illuminant,Observer,Mode,Tolerance (ΔE),Formula\nRed,1,2,3,d65,10°,m1,1.5,CMC 2:1",
        "Tolerance;1,5\nMode: M1\nFormula;cmc\nname;L;a;b;Ill/Obs\nRed;1;2;3;D65/10°",
        cgats(
            "ILLUMINATION_NAME \"D65\"\nOBSERVER_ANGLE \"10\"\nMEASUREMENT_CONDITION M1\nTOLERANCE 1.5\nFORMULA cmc\n",
            row),
        cgats(
            "MEASUREMENT_SOURCE \"Illumination=D65 ObserverAngle=10° MeasurementCondition=M1\"\nTOLERANCE \"1.5\"\nFORMULA \"cmc\"\n",
            row));
  }

  @ParameterizedTest
  @MethodSource
  void readsTheConditions(String file) {
    Entry entry = only(file);

    assertThat(entry)
        .isEqualTo(
            new Entry(
                entry.line(), "Red", D65_10, new Lab(1, 2, 3), null, Mode.M1, 1.5, Formula.CMC));
  }

  @Test
  void optionsSupplyWhatARowLeavesOutButNeverContradictItsWhite() {
    ImportOptions options = new ImportOptions(null, null, Illuminant.D65, 10, null, 3.0, null);
    String file = "Inks D65/10\nname,L,a,b,tolerance,illuminant\nA,1,2,3,1,\nB,1,2,3,,D65\n";

    List<Entry> entries = StandardsFile.read(file.getBytes(UTF_8), options).entries();

    assertThat(entries).extracting(Entry::white).containsOnly(D65_10);
    assertThat(entries).extracting(Entry::tolerance).containsExactly(1.0, 3.0);
    assertThatThrownBy(() -> StandardsFile.read((file + "C,1,2,3,,A").getBytes(UTF_8), options))
        .hasMessageStartingWith("Line 5: the illuminant is A, but the request says D65");
  }

  @Test
  void reportsTheNotesThatItSkips() {
    assertThat(read(HEAD + "#1,1,2,3\n# old\nB,1,2,3\n\nPrinted today\n").skippedLines())
        .containsExactly(3L, 6L);
  }

  static Stream<Arguments> refusesWithTheLineAndTheCause() {
    String red = "Red,1,2,3\n";
    return Stream.of(
        arguments(HEAD + "Red,50,5,10,20\n", 2, "decimal commas"),
        arguments(HEAD + "\"Two\nlines\",1,2,3\nRed,1,x,3", 4, "\"a\" is \"x\""),
        arguments(HEAD + "Red,1,2\n", 2, "\"b\" is empty"),
        arguments(HEAD + "Red,1.234.5,2,3\n", 2, "must be a number"),
        arguments(HEAD + "Red,NaN,2,3\n", 2, "must be a number"),
        arguments(HEAD + red + "Blue,,,\n", 3, "has no colour"),
        arguments(HEAD + red + "Blue,4,5,6\nTotal,5,7,9\n", 4, "sums"),
        arguments(HEAD + ",1,2,3\n", 2, "no name"),
        arguments(HEAD + red + "red,4,5,6\n", 3, "on line 2 too"),
        arguments("name,L,a,b,note\nRed,1,2,3,\"open\n" + red, 2, "close the quote"),
        arguments("name;L;a\nRed;1;2\n", 1, "no whole colour"),
        arguments("name,L,a,b,L,a,b\n" + red, 1, "two columns"),
        arguments(red + red, 1, "no header"),
        arguments(HEAD + "\n", 1, "no rows"),
        arguments("name,L,a,bRed,1,2,3", 1, "--data-binary"),
        arguments("<?xml version=\"1.0\"?>\n<CxF/>\n", 1, "XML"),
        arguments("Inks under D65\n" + HEAD + red, 1, "illuminant=D65"),
        arguments("name,L* (D50/10),a,b\n" + red, 1, "observer=10"),
        arguments("Illuminant: TL84\n" + HEAD + red, 1, "F7 or F11"),
        arguments("Observer 2\nObserver 10\n" + HEAD + red, 2, "remove the wrong one"),
        arguments(BANDS + flat("Which", "2"), 2, "scale=percent"),
        arguments(BANDS + flat("Grey", "50") + flat("Which", "0.5"), 3, "on line 2"),
        arguments(BANDS + flat("Grey", "5000"), 2, "out of range"),
        arguments(BANDS.replace(",500", ",note") + flat("Grey", "50"), 1, "evenly spaced"),
        arguments(BANDS + "Grey" + ",50".repeat(20), 2, "from 400 to 590 nm"),
        arguments(cgats("NUMBER_OF_SETS 2\n", "1 Red 1 2 3"), 2, "there are 1"),
        arguments(cgats("", "1 Leaf green 1 2 3"), 6, "6 values for 5 fields"),
        arguments(cgats("", "1 Red 1 2\n2 Blue 1 2 3"), 6, "4 values for 5 fields"),
        arguments(cgats("", "1 \"Red 1 2 3"), 6, "quote is not closed"),
        arguments(cgats("", "1 Red 1 2 3").replace("END_DATA\n", ""), 6, "cut short"),
        arguments(cgats("", "1 Red 1 2 3").repeat(2), 9, "second table"));
  }

  @ParameterizedTest
  @MethodSource
  void refusesWithTheLineAndTheCause(String file, int line, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InvalidFile.class)
        .hasMessageStartingWith("Line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void saysHowToSaveAWorkbook() {
    assertThatThrownBy(() -> read("PK\3\4\24\0")).hasMessageContaining("save the sheet as CSV");
  }

  /** In quadratic time, each of these would take minutes. */
  @Test
  void aLongCellIsReadOnce() {
    String marks = "\u0301\u0316".repeat(150_000);

    assertThat(only(marks + "\n" + HEAD + "Leaf green,50.5,-40,20").lab()).isEqualTo(GREEN);
    assertThatThrownBy(() -> read("name,L,a,b,observer\na,1,2,3," + "deg".repeat(100_000) + "!"))
        .hasMessageEndingWith("it must be 2 or 10");
  }

  @Test
  void aWideHeaderIsNotSearchedAgainForEachRow() {
    String rows = IntStream.range(0, 5000).mapToObj(i -> i + ",50.5,-40,20\n").collect(joining());

    assertThat(read("name,L,a,b" + ",".repeat(15_000) + "note\n" + rows).entries())
        .hasSize(5000)
        .allMatch(entry -> GREEN.equals(entry.lab()));
  }
}

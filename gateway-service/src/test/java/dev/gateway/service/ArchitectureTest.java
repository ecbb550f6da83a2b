package dev.gateway.service;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way: service to adapters; drivers to domain and link, and those to device. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.gateway");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      async | device link session discovery domains drivers service simulators
      device | link session discovery domains drivers service simulators
      link | session discovery domains drivers service simulators
      session | discovery domains drivers service simulators
      discovery | session domains drivers service simulators
      video | session discovery amplifier colour colorimeter colourfiles drivers service simulators
      amplifier | link session discovery video colour colorimeter colourfiles drivers service simulators
      colour | link session discovery video amplifier colorimeter colourfiles drivers service simulators
      colorimeter | link session discovery video amplifier colourfiles drivers service simulators
      colourfiles | link session discovery video amplifier haptics drivers service simulators
      haptics | link session discovery video amplifier colour colorimeter colourfiles drivers service simulators
      forces | link session discovery video amplifier colour colorimeter colourfiles drivers service simulators
      input | link session discovery video amplifier colour colorimeter colourfiles drivers service simulators
      clips | link session discovery amplifier colour colorimeter colourfiles haptics drivers service simulators
      telemetry | link session discovery video amplifier colour colorimeter colourfiles drivers service simulators
      contexts | link session discovery video clips amplifier colour colorimeter colourfiles haptics drivers service simulators
      mount | link session discovery domains drivers service simulators
      drivers | session discovery service simulators
      service | drivers
      simulators | async device link session discovery domains drivers service
      """)
  void aLayerDoesNotImport(String layer, String forbidden) {
    String[] packages =
        Stream.of(
                forbidden
                    .replace(
                        "domains",
                        "video clips telemetry contexts amplifier colour colorimeter colourfiles haptics forces input")
                    .split(" "))
            .map(name -> "dev.gateway." + name + "..")
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage("dev.gateway." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void onlyTheServiceUsesSpring() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.gateway.service..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(CLASSES);
  }

  @Test
  void onlyTheDemoAndTheMainClassKnowOfSimulators() {
    noClasses()
        .that()
        .resideInAPackage("dev.gateway.service.*..")
        .and()
        .resideOutsideOfPackage("dev.gateway.service.demo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.gateway.simulators..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSerialLinkUsesItsLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.gateway.link.serial")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.fazecast..")
        .check(CLASSES);
  }

  /** Both calls open ports that the operator has not named. */
  @Test
  void nothingLetsTheSerialLibraryListPorts() {
    noClasses().should().accessTargetWhere(target(nameMatching("getCommPorts?"))).check(CLASSES);
  }

  /** The gateway has to start on Windows. Each of these classes first checks where it runs. */
  @Test
  void fewClassesUseWhatWindowsLacks() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(OwnerOnly|Sockets|Broadcast|PartWriter)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.attribute\\.Posix.*|io\\.netty\\.channel\\.(epoll|unix)\\..*")
        .check(CLASSES);
  }

  @Test
  void noDriverImportsAnotherFamily() {
    slices().matching("dev.gateway.drivers.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.gateway.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>dev.gateway</groupId>
  <artifactId>device-gateway</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Device Gateway</name>
  <description>Holds sessions to devices and shares them over REST, SSE and WebSocket</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>test-support</module>
    <module>device-simulators</module>
    <module>device-adapters</module>
    <module>gateway-service</module>
  </modules>

  <properties>
    <java.version>17</java.version>
    <archunit.version>1.5.1</archunit.version>
    <dbus-java.version>5.2.2</dbus-java.version>
    <dbus-java-tcp.version>5.1.1</dbus-java-tcp.version>
    <fastcsv.version>4.1.0</fastcsv.version>
    <!-- Error Prone and google-java-format are held at their last versions that run on JDK 17. -->
    <error-prone.version>2.42.0</error-prone.version>
    <google-java-format.version>1.28.0</google-java-format.version>
    <helm-java.version>0.0.21</helm-java.version>
    <!-- fleet.Link makes one call into this version's internals; read it before changing this. -->
    <hivemq-client.version>1.4.2</hivemq-client.version>
    <jmdns.version>3.6.5</jmdns.version>
    <jimfs.version>1.3.1</jimfs.version>
    <jna.version>5.19.1</jna.version>
    <jqwik.version>1.9.3</jqwik.version>
    <!-- link.serial.NativePorts relies on this version's internals; read it before changing this. -->
    <jserialcomm.version>2.11.4</jserialcomm.version>
    <nullaway.version>0.14.4</nullaway.version>
    <protobuf.version>4.36.2</protobuf.version>
    <springdoc.version>3.2.0</springdoc.version>
    <sshd.version>2.20.1</sshd.version>
    <victools.version>5.0.0</victools.version>
    <!-- Every Netty write returns a future; failures reach the pipeline's exception handler. -->
    <error-prone.args>-Xplugin:ErrorProne -Xep:FutureReturnValueIgnored:OFF</error-prone.args>
    <!-- Most tests wait for sockets and timers, and the lab's guest uses one core. -->
    <forkCount>2</forkCount>
    <!-- Tests with this tag need a tool besides the JDK. The full profile runs them. -->
    <excluded.tags>full</excluded.tags>
    <test.jvm.args>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dio.netty.leakDetection.level=paranoid -Dio.netty.customResourceLeakDetector=dev.gateway.testing.LeakRecorder</test.jvm.args>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.gateway</groupId>
        <artifactId>test-support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.gateway</groupId>
        <artifactId>device-simulators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.gateway</groupId>
        <artifactId>device-adapters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>com.github.hypfvieh</groupId>
        <artifactId>dbus-java-core</artifactId>
        <version>${dbus-java.version}</version>
      </dependency>
      <dependency>
        <groupId>com.github.hypfvieh</groupId>
        <artifactId>dbus-java-transport-native-unixsocket</artifactId>
        <version>${dbus-java.version}</version>
      </dependency>
      <dependency>
        <groupId>com.github.hypfvieh</groupId>
        <artifactId>dbus-java-transport-tcp</artifactId>
        <version>${dbus-java-tcp.version}</version>
      </dependency>
      <dependency>
        <groupId>org.jmdns</groupId>
        <artifactId>jmdns</artifactId>
        <version>${jmdns.version}</version>
      </dependency>
      <dependency>
        <groupId>com.google.protobuf</groupId>
        <artifactId>protobuf-java</artifactId>
        <version>${protobuf.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.sshd</groupId>
        <artifactId>sshd-scp</artifactId>
        <version>${sshd.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <argLine>${test.jvm.args}</argLine>
            <excludedGroups>${excluded.tags}</excludedGroups>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            <systemPropertyVariables>
              <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
              <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
              <junit.jupiter.execution.timeout.default>2m</junit.jupiter.execution.timeout.default>
              <junit.jupiter.extensions.autodetection.enabled>true</junit.jupiter.extensions.autodetection.enabled>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <argLine>${test.jvm.args}</argLine>
            <excludedGroups>${excluded.tags}</excludedGroups>
            <systemPropertyVariables>
              <junit.jupiter.execution.timeout.default>5m</junit.jupiter.execution.timeout.default>
              <wait.seconds>120</wait.seconds>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <properties>
        <excluded.tags>none</excluded.tags>
      </properties>
      <!-- Only so that it is linted. -->
      <modules>
        <module>tools/bench/footprint/empty</module>
      </modules>
    </profile>

    <!-- On unless -Dquick is given. These tools reach into javac, so the launcher builds without them. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>${google-java-format.version}</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <arg>-Xlint:deprecation,removal,unchecked,rawtypes</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${error-prone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>${nullaway.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${error-prone.args} -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${error-prone.args} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

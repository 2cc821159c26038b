<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.intrica</groupId>
  <artifactId>intrica-parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Intrica</name>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <junit.version>5.13.4</junit.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <checkout>${maven.multiModuleProjectDirectory}</checkout>
    <!-- Tycho reads only the first of several target files, unless they are named by URI. -->
    <targets>${project.baseUri}../../target-platform</targets>
    <!-- The file of target-platform/ with this system's PyTorch. Where there is none, it adds nothing. -->
    <natives.target>intrica</natives.target>
    <!-- Most suites end before the optimising compiler would pay. -->
    <test.compiler>-XX:TieredStopAtLevel=1</test.compiler>
    <compiler.checks>-err:+raw,unchecked,uselessTypeCheck,unlikelyCollectionMethodArgumentType,unlikelyEqualsArgumentType,typeHiding,varargsCast,forbidden,unusedImport,unusedLocal,unusedPrivate</compiler.checks>
  </properties>

  <!-- Tycho derives a module from each folder in these. -->
  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng</module>
    <module>tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <uri>${targets}/intrica.target</uri>
            <uri>${targets}/${natives.target}.target</uri>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>-XX:+UseSerialGC ${test.compiler}</argLine>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useProjectSettings>false</useProjectSettings>
            <compilerArgs>
              <!-- Our bundles use each other's x-internal packages. -->
              <arg>-warn:-discouraged</arg>
              <arg>${compiler.checks}</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>-ea -XX:+UseSerialGC -XX:-UsePerfData ${test.compiler}</argLine>
            <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
            <environmentVariables>
              <INTRICA_HOME>${project.build.directory}/home</INTRICA_HOME>
              <INTRICA_NATIVES>${checkout}/.build/natives</INTRICA_NATIVES>
            </environmentVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>linux-x86_64</id>
      <activation><os><name>linux</name><arch>amd64</arch></os></activation>
      <properties><natives.target>pytorch-linux-x86_64</natives.target></properties>
    </profile>
    <profile>
      <id>win-x86_64</id>
      <activation><os><family>windows</family><arch>amd64</arch></os></activation>
      <properties><natives.target>pytorch-win-x86_64</natives.target></properties>
    </profile>
    <profile>
      <id>osx-aarch64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <properties><natives.target>pytorch-osx-aarch64</natives.target></properties>
    </profile>
    <!-- The API's sources ship beside it, for IDEs. -->
    <profile>
      <id>api-sources</id>
      <activation>
        <file>
          <exists>${basedir}/schema/estimators.exsd</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-source-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>plugin-source</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The strict checks are for the product's source: this holds for the modules in tests/. -->
    <profile>
      <id>test-module</id>
      <activation>
        <file>
          <exists>${basedir}/../org.intrica.testing</exists>
        </file>
      </activation>
      <properties>
        <compiler.checks>-nowarn</compiler.checks>
      </properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.intrica</groupId>
    <artifactId>intrica-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- A module of its own, so that the others are built meanwhile. -->
  <artifactId>lint</artifactId>
  <packaging>pom</packaging>
  <name>Checkstyle</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <!-- One pass over the whole checkout, so that no module can be forgotten. -->
          <execution>
            <id>lint</id>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <configLocation>${checkout}/releng/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>${checkout}/bundles</directory>
                <directory>${checkout}/examples</directory>
                <directory>${checkout}/releng/dist</directory>
                <directory>${checkout}/tests</directory>
              </sourceDirectories>
              <excludes>**/target/**</excludes>
              <violationSeverity>warning</violationSeverity>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tamce-example-daq-format</artifactId>
  <description>An example of an input format in a jar of its own</description>

  <dependencies>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-io</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>daq-format</finalName>
  </build>
</project>

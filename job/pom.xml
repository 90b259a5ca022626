<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tamce-job</artifactId>
  <description>The jobs that take files to results, and their configuration</description>

  <dependencies>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-histograms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
  </dependencies>
</project>

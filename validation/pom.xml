<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tamce-validation</artifactId>
  <description>The studies, and checks against other programs</description>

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
      <artifactId>tamce-histograms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tamce</groupId>
      <artifactId>tamce-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
  </dependencies>
</project>

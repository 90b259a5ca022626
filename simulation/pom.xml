<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tamce-simulation</artifactId>
  <description>The generator of synthetic events, and injected dropout</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>
</project>

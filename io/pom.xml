<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tamce-io</artifactId>
  <description>The formats that turn detector files into events</description>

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
      <artifactId>tamce-rootio</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
    </dependency>
  </dependencies>
</project>

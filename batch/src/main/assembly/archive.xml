<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archive: it runs wherever it is unpacked, with only a Java runtime. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>tamce-${project.version}</baseDirectory>
  <files>
    <file>
      <source>../tamce</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>macros/**</include>
      </includes>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/tamce/lib</directory>
      <outputDirectory>lib</outputDirectory>
      <!-- The launcher of a clone stores classes there too, which fit no other place. -->
      <includes>
        <include>**/*.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars that the launcher runs, in target/tamce/lib. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>libraries</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>tamce.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/jas3</outputDirectory>
      <outputFileNameMapping>tamce-jas3.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>provided</scope>
      <includes>
        <include>org.tamce:tamce-jas3</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>

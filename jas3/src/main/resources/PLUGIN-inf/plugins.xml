<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plugins SYSTEM "http://java.freehep.org/schemas/plugin/1.1/plugin.dtd">
<plugins>
  <plugin>
    <information>
      <name>TAMCE</name>
      <author>The TAMCE project</author>
      <version>${project.version}</version>
      <description>Time-aligned multichannel coherence of detector waveforms</description>
      <load-at-start/>
    </information>
    <resources>
      <j2se minVersion="1.8"/>
      <depends plugin="JAS 3 AIDA Plugin"/>
      <!-- JAS3 puts a jar on its class path only if it is listed, even the plugin's own. -->
      <file location="tamce-jas3.jar"/>
    </resources>
    <plugin-desc class="org.tamce.jas3.internal.TamcePlugin"/>
  </plugin>
</plugins>

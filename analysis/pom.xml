<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tamce</groupId>
    <artifactId>tamce</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tamce-analysis</artifactId>
  <description>Events, conditioning, timing calibration and the TAMCE estimator</description>

  <dependencies>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <!-- Its tests' library, which it declares without a scope. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <test.jvm.flags>-Xmx1g -XX:+UseSerialGC --add-modules jdk.incubator.vector</test.jvm.flags>
    <single.sources>${project.build.directory}/generated-sources/single</single.sources>
  </properties>

  <build>
    <plugins>
      <!-- Single precision is the same source with another type; see the kernel's package-info. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>make-single-precision</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${single.sources}" encoding="UTF-8">
                  <multirootfileset basedirs="src/main/java,src/main/vector" type="file"
                      includes="**/kernel/*Double*.java" excludes="**/DoubleNumbers.java"/>
                  <regexpmapper from="(.*)Double(.*)" to="\1Float\2"/>
                  <filterchain>
                    <tokenfilter>
                      <replaceregex pattern="double(?!.*// any precision)" replace="float" flags="g"/>
                      <replacestring from="Double" to="Float"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Apart from the rest: javac always warns of an incubator module, and its release
               option hides that module. -->
          <execution>
            <id>compile-vector-kernel</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/vector</root>
                <root>${single.sources}</root>
              </compileSourceRoots>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

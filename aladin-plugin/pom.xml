<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>nicest</groupId>
    <artifactId>nicest-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>aladin-plugin</artifactId>
  <description>The Aladin menu entry, script command and overlay.</description>

  <properties>
    <!-- "path" is off because the host's manifest names optional jars that are not installed. -->
    <lint>-Xlint:all,-options,-path</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>nicest</groupId>
      <artifactId>shared-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cds</groupId>
      <artifactId>aladin</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${aladin.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Aladin loads every class of a plugin's jar at start-up, so nearly all go into an inner jar. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/inner.jar</outputFile>
              <relocations>
                <relocation>
                  <pattern>nom.tam</pattern>
                  <shadedPattern>nicest.shaded.nom.tam</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/plugin.xml</descriptor>
              </descriptors>
              <finalName>nicest-aladin</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <archive>
                <manifest>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The tests see only Aladin, which must find the built jar in its plugin folder. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.testOutputDirectory}</classesDirectory>
          <classpathDependencyExcludes>
            <exclude>nicest:shared-core</exclude>
            <exclude>uk.ac.starlink:*</exclude>
            <exclude>gov.nasa.gsfc.heasarc:nom-tam-fits</exclude>
            <exclude>org.commonmark:*</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

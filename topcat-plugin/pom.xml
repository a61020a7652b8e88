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
  <artifactId>topcat-plugin</artifactId>
  <description>The TOPCAT window, activation action and functions, and the STILTS task.</description>

  <properties>
    <!-- "path" is off because the host's manifest names optional jars that are not installed. -->
    <lint>-Xlint:all,-options,-path</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>nicest</groupId>
      <artifactId>shared-core</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>uk.ac.starlink</groupId>
          <artifactId>stil</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>uk.ac.starlink</groupId>
      <artifactId>topcat</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${topcat.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>nicest-topcat</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- TOPCAT may bring copies of its own, of other versions. -->
              <relocations>
                <relocation>
                  <pattern>nom.tam</pattern>
                  <shadedPattern>nicest.shaded.nom.tam</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.commonmark</pattern>
                  <shadedPattern>nicest.shaded.org.commonmark</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The tests see what a user has: TOPCAT and the built jar. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>
            <exclude>nicest:shared-core</exclude>
            <exclude>gov.nasa.gsfc.heasarc:nom-tam-fits</exclude>
            <exclude>org.commonmark:*</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

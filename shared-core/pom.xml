<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>nicest</groupId>
    <artifactId>nicest-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>shared-core</artifactId>
  <description>The estimators, the command line and the window: all that names no host.</description>

  <dependencies>
    <!-- Inside TOPCAT this is replaced by TOPCAT's own STIL: call only what 4.1.3 has. -->
    <dependency>
      <groupId>uk.ac.starlink</groupId>
      <artifactId>stil</artifactId>
      <version>4.3.5</version>
    </dependency>
    <dependency>
      <groupId>gov.nasa.gsfc.heasarc</groupId>
      <artifactId>nom-tam-fits</artifactId>
      <version>1.21.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For the manual in the window. 0.21 is the last release that runs on Java 8. -->
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.21.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.21.0</version>
    </dependency>
    <!-- For tables in text, VOTable and ECSV. -->
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>1.3.3</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.2</version>
    </dependency>
    <!-- For figures in PDF and SVG. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
      <exclusions>
        <exclusion>
          <groupId>org.bouncycastle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreesvg</artifactId>
      <version>3.4.4</version>
    </dependency>
    <!-- Both hosts supply JSAMP. -->
    <dependency>
      <groupId>uk.ac.starlink</groupId>
      <artifactId>jsamp</artifactId>
      <version>1.3.9</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>${root.dir}</directory>
        <targetPath>nicest/internal/ui/gui/help/manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>docs/*.md</include>
          <include>docs/images/*.png</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- Start must load on Java 6 and 7, to say that they are too old, and no current javac writes
             for them. Byte 7 of a class file is its version: "4" is 52, Java 8, and "2" is 50, Java 6. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replaceregexp file="${project.build.outputDirectory}/nicest/internal/ui/cli/Start.class"
                               encoding="ISO-8859-1" flags="s" match="(?&lt;=\A.{7})4" replace="2"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/nicest.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>nicest.internal.ui.cli.Start</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- These tests open no window and write only in folders of their own. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

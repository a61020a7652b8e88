<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the built parts of the zip. Maven runs this, and supplies the properties. -->
<project default="stage">
  <target name="stage">
    <delete dir="${staged.dir}"/>
    <copy todir="${staged.dir}/lib" flatten="true">
      <file file="${root.dir}/shared-core/target/nicest.jar"/>
      <file file="${root.dir}/topcat-plugin/target/nicest-topcat.jar"/>
      <file file="${root.dir}/aladin-plugin/target/nicest-aladin.jar"/>
    </copy>
    <!-- So that java -jar, and programs that use the library, find HEALPix too. -->
    <jar destfile="${staged.dir}/lib/nicest.jar" update="true">
      <manifest>
        <attribute name="Class-Path" value="cdshealpix.jar"/>
      </manifest>
    </jar>

    <!-- The CDS HEALPix library is not on Maven Central, and Debian compiles it for Java 11. -->
    <property name="healpix.classes" location="${project.build.directory}/healpix-classes.jar"/>
    <delete file="${healpix.classes}"/>
    <jar destfile="${healpix.classes}">
      <zipfileset src="${healpix.jar}" includes="cds/healpix/**/*.class"/>
    </jar>
    <java classname="xyz.wagyourtail.jvmdg.cli.Main" classpathref="maven.plugin.classpath"
          fork="true" failonerror="true" dir="${project.build.directory}">
      <arg line="--classVersion 52 downgrade --target"/>
      <arg file="${healpix.classes}"/>
      <arg file="${staged.dir}/lib/cdshealpix.jar"/>
    </java>

    <javadoc destdir="${staged.dir}/javadoc" sourcepath="${root.dir}/shared-core/src/main/java"
             packagenames="nicest.api" classpath="${staged.dir}/lib/nicest.jar" access="public"
             windowtitle="NICEST ${project.version}" encoding="UTF-8" docencoding="UTF-8" failonerror="true">
      <arg line="--release 8 -Xdoclint:all -Werror -notimestamp -quiet"/>
    </javadoc>
  </target>
</project>

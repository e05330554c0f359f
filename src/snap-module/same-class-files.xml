<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven has compiled a module against SNAP. This compiles it against src/snap-api and compares every byte. -->
<project default="compare">
  <target name="compare">
    <property name="real" location="target/classes"/>
    <property name="bare" location="target/signature-classes"/>
    <path id="without.snap">
      <restrict>
        <path refid="maven.compile.classpath"/>
        <not>
          <or>
            <name regex="org.esa.snap|javax.media.jai"/>
            <name regex="^\Q${real}\E$"/>
          </or>
        </not>
      </restrict>
    </path>
    <delete dir="${bare}"/>
    <mkdir dir="${bare}"/>
    <!-- The options that shape class files must be those of the root pom. -->
    <javac srcdir="src/main/java" destdir="${bare}" sourcepath="${root}/src/snap-api/java" classpathref="without.snap"
           release="${maven.compiler.release}" encoding="UTF-8" debug="true" includeantruntime="false"
           createMissingPackageInfoClass="false">
      <compilerarg line="-implicit:none -proc:none -XDstringConcat=inline"/>
    </javac>
    <pathconvert property="differing" pathsep=", " setonempty="false">
      <fileset dir="${bare}">
        <different targetdir="${real}"/>
      </fileset>
    </pathconvert>
    <fail if="differing" message="src/snap-api differs from SNAP ${snap.version}, as these show: ${differing}"/>
    <resourcecount property="count">
      <fileset dir="${bare}"/>
    </resourcecount>
    <echo level="info" message="${count} class files are the same against src/snap-api and SNAP ${snap.version}."/>
  </target>
</project>

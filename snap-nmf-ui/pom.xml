<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapnmf</groupId>
    <artifactId>snap-module</artifactId>
    <version>1.1.0</version>
    <relativePath>../src/snap-module</relativePath>
  </parent>

  <artifactId>snap-nmf-ui</artifactId>
  <name>SNAP-NMF Desktop</name>
  <!-- The code name in the manifest is not that of the package. CodeNameTest says why. -->
  <description>Dialogs, Graph Builder panels, charts and help for SNAP Desktop. Only the package desktop knows
    SNAP.</description>

  <!-- Nothing is bundled. SNAP supplies NetBeans and JFreeChart, at these versions or later. -->
  <dependencies>
    <dependency>
      <groupId>org.snapnmf</groupId>
      <artifactId>snap-nmf-op</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.4</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-windows</artifactId>
      <version>RELEASE210</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../etc/graphs</directory>
        <targetPath>org/snapnmf/ui/graphs</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>index-help</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="com.sun.java.help.search.Indexer" classpathref="maven.plugin.classpath" fork="true"
                      dir="${project.build.outputDirectory}/org/snapnmf/ui/help" failonerror="true">
                  <arg line="overview.html despeckle.html change.html mois.html geo.html results.html"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>javax.help</groupId>
            <artifactId>javahelp</artifactId>
            <version>2.0.05</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>snap</id>
      <dependencies>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-graph-builder</artifactId>
          <version>${snap.version}</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion>
              <!-- A library of SNAP's brings a version that Surefire refuses. -->
              <groupId>junit</groupId>
              <artifactId>junit</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

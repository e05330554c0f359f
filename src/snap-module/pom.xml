<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapnmf</groupId>
    <artifactId>snap-nmf</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>snap-module</artifactId>
  <packaging>pom</packaging>
  <name>Parent of the modules that run in SNAP</name>
  <description>Compiles against src/snap-api, or with -Psnap against SNAP itself, and packs an .nbm from the manifest in
    src/main/nbm. Test classes with InSnap in their name are compiled and run only with -Psnap.</description>

  <properties>
    <snap.version>13.0.2</snap.version>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <!-- Shading replaces the jar, and must not find its own last result. -->
            <forceCreation>true</forceCreation>
            <archive>
              <manifestFile>src/main/nbm/manifest.mf</manifestFile>
              <manifestEntries>
                <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
                <OpenIDE-Module-Implementation-Version>${project.version}</OpenIDE-Module-Implementation-Version>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.apache.netbeans.utilities</groupId>
          <artifactId>nbm-maven-plugin</artifactId>
          <version>14.0</version>
          <executions>
            <execution>
              <goals>
                <goal>nbm</goal>
              </goals>
              <configuration>
                <author>The SNAP-NMF project</author>
                <licenseName>GPL-3.0-only</licenseName>
                <licenseFile>${maven.multiModuleProjectDirectory}/LICENSE</licenseFile>
                <requiresRestart>true</requiresRestart>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>signatures</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.snapnmf</groupId>
          <artifactId>snap-api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <configuration>
                <testExcludes>
                  <testExclude>**/*InSnap*.java</testExclude>
                </testExcludes>
              </configuration>
            </plugin>
            <plugin>
              <artifactId>maven-surefire-plugin</artifactId>
              <configuration>
                <excludes>
                  <exclude>**/*InSnap*</exclude>
                </excludes>
                <!-- No test can pass by means of the signatures. -->
                <classpathDependencyExcludes>
                  <classpathDependencyExclude>org.snapnmf:snap-api</classpathDependencyExclude>
                </classpathDependencyExcludes>
              </configuration>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>

    <profile>
      <id>snap</id>
      <repositories>
        <repository>
          <id>snap-repo-public</id>
          <url>https://nexus.snap-ci.ovh/repository/snap-maven-public/</url>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </repository>
      </repositories>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-antrun-plugin</artifactId>
              <version>3.2.0</version>
              <executions>
                <execution>
                  <id>same-class-files</id>
                  <phase>verify</phase>
                  <goals>
                    <goal>run</goal>
                  </goals>
                  <configuration>
                    <target>
                      <property name="root" location="${maven.multiModuleProjectDirectory}"/>
                      <ant antfile="${root}/src/snap-module/same-class-files.xml" dir="${project.basedir}"
                           inheritRefs="true"/>
                    </target>
                  </configuration>
                </execution>
              </executions>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>

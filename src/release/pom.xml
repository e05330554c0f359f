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

  <artifactId>snap-nmf-release</artifactId>
  <name>SNAP-NMF release</name>
  <description>Packs target/snap-nmf-VERSION.zip at the top of the project, and tests it as a user gets it. With
    SNAP_HOME set, that includes real gpt.</description>

  <properties>
    <release.folder>${maven.multiModuleProjectDirectory}/target</release.folder>
    <release.name>snap-nmf-${project.version}</release.name>
    <with.snap.artifacts>false</with.snap.artifacts>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.snapnmf</groupId>
      <artifactId>snap-nmf-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- These two are here to be built first. -->
    <dependency>
      <groupId>org.snapnmf</groupId>
      <artifactId>snap-nmf-op</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snapnmf</groupId>
      <artifactId>snap-nmf-ui</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>assembly.xml</descriptor>
              </descriptors>
              <outputDirectory>${release.folder}</outputDirectory>
              <finalName>${release.name}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <systemPropertyVariables>
                <snapnmf.data>${snapnmf.data}</snapnmf.data>
                <snapnmf.release>${release.folder}/${release.name}.zip</snapnmf.release>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>skipped-for-want-of-snap</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property environment="os"/>
                <property name="os.SNAP_HOME" value=""/>
                <condition property="gpf" value=""
                           else=" The tests inside GPF and the check of src/snap-api (-Psnap runs them).">
                  <istrue value="${with.snap.artifacts}"/>
                </condition>
                <condition property="gpt" value=" The tests in gpt (SNAP_HOME runs them)." else="">
                  <equals arg1="${os.SNAP_HOME}" arg2="" trim="true"/>
                </condition>
                <condition property="line" value="Nothing was skipped for want of SNAP."
                           else="Skipped for want of SNAP:${gpf}${gpt}">
                  <equals arg1="${gpf}${gpt}" arg2=""/>
                </condition>
                <echo level="info" message="${line}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>snap</id>
      <properties>
        <with.snap.artifacts>true</with.snap.artifacts>
      </properties>
    </profile>
  </profiles>
</project>

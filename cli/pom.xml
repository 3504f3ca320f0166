<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.quadflux</groupId>
    <artifactId>quadflux-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quadflux-cli</artifactId>
  <description>The quadflux command</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <dist.name>quadflux-${project.version}</dist.name>
    <dist.formats>tar.gz,zip</dist.formats>
    <dist.nested>true</dist.nested>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-refine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-cobra</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-experiments</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <!-- Keeps the library that reads MAT 7.3 quiet. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>io.quadflux.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>$${artifact.artifactId}$${dashClassifier?}.$${artifact.extension}</customClasspathLayout>
            </manifest>
          </archive>
        </configuration>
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
                <descriptor>src/dist/assembly.xml</descriptor>
              </descriptors>
              <finalName>${dist.name}</finalName>
              <formats>${dist.formats}</formats>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher takes the distribution as a folder. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <dist.name>dist</dist.name>
        <dist.formats>dir</dist.formats>
        <dist.nested>false</dist.nested>
      </properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- An arithmetic from outside: no module of Quadflux knows of it. See docs/plugins.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.quadflux</groupId>
    <artifactId>quadflux-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quadflux-plugin-example</artifactId>
  <description>IEEE single precision as a plug-in, with a strategy that uses it</description>

  <dependencies>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-api</artifactId>
    </dependency>
    <!-- For the strategy; an arithmetic alone needs only the above. -->
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-refine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

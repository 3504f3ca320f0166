<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.quadflux</groupId>
    <artifactId>quadflux-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quadflux-ldl</artifactId>
  <description>Sparse LDLᵀ of quasi-definite matrices over any arithmetic</description>

  <dependencies>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-double</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-quad</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quadflux</groupId>
      <artifactId>quadflux-arith-rational</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

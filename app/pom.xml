<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.setpoint</groupId>
    <artifactId>setpoint</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>app</artifactId>
  <description>Wiring, command line, HTTP API, sign-in and background workers</description>

  <dependencies>
    <dependency>
      <groupId>dev.setpoint</groupId>
      <artifactId>domain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.setpoint</groupId>
      <artifactId>adapters-lorawan</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.setpoint</groupId>
      <artifactId>adapters-persistence</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.setpoint</groupId>
      <artifactId>web-ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.setpoint</groupId>
      <artifactId>simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

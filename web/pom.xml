<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hypersolve</groupId>
    <artifactId>hypersolve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hypersolve-web</artifactId>
  <description>The solver compiled for the browser, and the static site</description>

  <dependencies>
    <dependency>
      <groupId>org.hypersolve</groupId>
      <artifactId>hypersolve-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

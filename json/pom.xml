<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-json</artifactId>
  <description>Reads and writes problems and results as plain JSON.</description>

  <dependencies>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-schemas</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-verifier</artifactId>
  <description>Checks the evidence in a result, without the solver.</description>

  <dependencies>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-schemas</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only the tests see the solver, whose results they check. -->
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-json</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

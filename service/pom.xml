<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-service</artifactId>
  <description>Turns a DecisionProblem into its DecisionResult.</description>

  <dependencies>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-schemas</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only SolveMetrics needs it, and whoever uses that has a registry already. -->
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
      <version>1.18.0</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-system-tests</artifactId>
  <description>Tests of the whole service, on real processes. Never shipped.</description>

  <dependencies>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

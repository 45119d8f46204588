<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>credal</groupId>
  <artifactId>credal-test-parts</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>
    Not a module. RealParts asks it for an older broker's class path, which the project's own Kafka
    version would otherwise override.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka_2.13</artifactId>
      <version>${broker.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-worker</artifactId>
  <description>Takes problems from Kafka, solves them and publishes the results.</description>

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
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-common-kafka</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Programs written against a release get the client through this module. -->
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
      <version>1.18.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

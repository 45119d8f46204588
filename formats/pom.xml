<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-formats</artifactId>
  <description>Reads problems from JSON and tables, and writes records as JSON.</description>
</project>

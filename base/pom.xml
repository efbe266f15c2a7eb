<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pl0</groupId>
    <artifactId>pl0-tools</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>base</artifactId>
  <description>What any language needs: text, files, settings, messages and diagnostics.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pl0</groupId>
    <artifactId>pl0-tools</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>void</artifactId>
  <description>The language Void: syntax, checks, formatting, interpreter and library.</description>

<dependencies>
    <dependency>
      <groupId>pl0</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pl0</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
  </dependencies>
</project>

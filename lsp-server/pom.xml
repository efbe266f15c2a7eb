<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pl0</groupId>
    <artifactId>pl0-tools</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lsp-server</artifactId>
  <description>Editor features and the language server around them.</description>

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
      <artifactId>protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pl0</groupId>
      <artifactId>compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pl0</groupId>
      <artifactId>void</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>${lsp4j.version}</version>
    </dependency>
    <dependency>
      <groupId>pl0</groupId>
      <artifactId>compiler</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

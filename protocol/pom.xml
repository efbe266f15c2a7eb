<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pl0</groupId>
    <artifactId>pl0-tools</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>protocol</artifactId>
  <description>What the language server and the debug adapter share: framing and the log.</description>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j.jsonrpc</artifactId>
      <version>${lsp4j.version}</version>
    </dependency>
  </dependencies>
</project>

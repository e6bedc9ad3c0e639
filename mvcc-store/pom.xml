<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.overtake</groupId>
    <artifactId>overtake</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mvcc-store</artifactId>
  <description>Tables, indexes, versions, transactions and the log.</description>

  <dependencies>
    <dependency>
      <groupId>dev.overtake</groupId>
      <artifactId>ilock</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

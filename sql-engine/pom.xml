<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.overtake</groupId>
    <artifactId>overtake</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sql-engine</artifactId>
  <description>Plans to rows: types, functions, expressions, operators and the catalog.</description>

  <dependencies>
    <dependency>
      <groupId>dev.overtake</groupId>
      <artifactId>mvcc-store</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

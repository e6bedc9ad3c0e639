<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.overtake</groupId>
    <artifactId>overtake</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>grammar-builder</artifactId>
  <description>Generates the SQL parser from Calcite's template and our grammar files. Used only by the build.</description>

  <dependencies>
    <!-- Only for the template in its jar. -->
    <dependency>
      <groupId>org.apache.calcite</groupId>
      <artifactId>calcite-core</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
      <version>2.3.34</version>
    </dependency>
    <!-- The version that Calcite's template is written for. -->
    <dependency>
      <groupId>net.java.dev.javacc</groupId>
      <artifactId>javacc</artifactId>
      <version>4.0</version>
    </dependency>
  </dependencies>
</project>

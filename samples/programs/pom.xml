<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chr4j</groupId>
    <artifactId>chr-samples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chr-programs</artifactId>
  <name>chr4j programs</name>
  <description>Example programs written as rules.</description>

  <dependencies>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-solvers</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chr4j</groupId>
    <artifactId>chr4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chr-samples</artifactId>
  <packaging>pom</packaging>
  <name>chr4j samples</name>
  <description>Solvers, programs, the shell and the Flink operator. The quickstart is a project of its own.</description>

  <modules>
    <module>solvers</module>
    <module>programs</module>
    <module>shell</module>
    <module>flink</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-runtime</artifactId>
    </dependency>
    <!-- Maven orders modules, selects them for -am and notices changes by dependencies alone,
         so naming the processor in annotationProcessorPaths is not enough. -->
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.chr4j</groupId>
              <artifactId>chr-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

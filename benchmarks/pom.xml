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

  <artifactId>chr-benchmarks</artifactId>
  <name>chr4j benchmarks</name>
  <description>Times chr4j against other systems and against hand-written Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-programs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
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
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.openjdk.jmh.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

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

  <artifactId>chr-shell</artifactId>
  <name>chr4j shell</name>
  <description>Compiles a .chr file and runs goals against it.</description>

  <dependencies>
    <!-- The shell compiles rules as it runs. -->
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-processor</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-programs</artifactId>
    </dependency>
    <!-- javac warns if it cannot read the annotation on the processor's class. -->
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.26.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/chr.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- The processor brings its own relocated copy. -->
              <artifactSet>
                <excludes>
                  <exclude>com.palantir.javapoet:javapoet</exclude>
                </excludes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.chr4j.shell.Main</mainClass>
                  <manifestEntries>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

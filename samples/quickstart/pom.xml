<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>quickstart</artifactId>
  <version>1.0</version>

  <properties>
    <chr4j.version>0.1.0</chr4j.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-annotations</artifactId>
      <version>${chr4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.chr4j</groupId>
      <artifactId>chr-runtime</artifactId>
      <version>${chr4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.chr4j</groupId>
              <artifactId>chr-processor</artifactId>
              <version>${chr4j.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>

      <!-- Only for @RuleFile. Maven watches Java sources alone, so this drops the classes when a
           .chr file is newer than they are. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <dependset>
                  <srcfileset dir="${project.basedir}" includes="src/**/*.chr,src/**/*.pl"/>
                  <targetfileset dir="${project.build.directory}" includes="*classes/**/*.class" erroronmissingdir="false"/>
                </dependset>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- Only for "mvn exec:java". -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <mainClass>com.acme.Main</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

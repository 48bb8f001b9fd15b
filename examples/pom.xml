<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>repository</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Gathers the example plugins into an OSGi repository, target/repository.</description>

  <properties>
    <repository>${project.build.directory}/repository</repository>
  </properties>

  <dependencies>
    <dependency><groupId>org.example</groupId><artifactId>format-heightmap</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.example</groupId><artifactId>effect-toon</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.example</groupId><artifactId>stereo-wiggle</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.example</groupId><artifactId>navigation-turntable</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.example</groupId><artifactId>tool-pins</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${repository}</outputDirectory>
              <excludeTransitive>true</excludeTransitive>
              <stripVersion>true</stripVersion>
              <overWriteSnapshots>true</overWriteSnapshots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <version>7.2.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>local-index</goal></goals>
            <configuration>
              <inputDir>${repository}</inputDir>
              <outputFile>${repository}/index.xml</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

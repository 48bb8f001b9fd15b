<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.stereo</artifactId>
  <packaging>pom</packaging>
  <description>Ways to show a view to two eyes.</description>

  <modules>
    <module>anaglyph</module>
    <module>split</module>
    <module>interleaved</module>
    <module>hardware</module>
    <module>quilt</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.effects</artifactId>
  <packaging>pom</packaging>
  <description>Ways to shade a scene.</description>

  <modules>
    <module>standard</module>
    <module>pbr</module>
    <module>inspect</module>
    <module>post</module>
    <module>shadows</module>
    <module>captured</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
  </dependencies>
</project>

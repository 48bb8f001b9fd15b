<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.navigation</artifactId>
  <packaging>pom</packaging>
  <description>Ways to move the camera.</description>

  <modules>
    <module>orbit</module>
    <module>trackball</module>
    <module>fly</module>
    <module>path</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine.formats</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.formats.common</artifactId>
  <description>Text parsing and mesh assembly that the built-in formats share.</description>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.operations</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.lwjgl</artifactId></dependency>
    <dependency><groupId>ch.randelshofer</groupId><artifactId>fastdoubleparser</artifactId><version>${fastdoubleparser.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.jmonkeyengine</groupId><artifactId>drako</artifactId><version>${drako.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>

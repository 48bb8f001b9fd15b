<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine.formats</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.formats.vtk</artifactId>
  <description>Reads VTK's legacy and XML files.</description>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.common</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.airlift</groupId><artifactId>aircompressor</artifactId><version>${aircompressor.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>${xz.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>

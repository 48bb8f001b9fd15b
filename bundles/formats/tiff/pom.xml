<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine.formats</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.formats.tiff</artifactId>
  <description>Decodes TIFF pictures.</description>

  <dependencies>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId><version>${twelvemonkeys.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>

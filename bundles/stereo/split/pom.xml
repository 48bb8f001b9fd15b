<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine.stereo</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.stereo.split</artifactId>
  <description>Stereo with the eyes side by side or one above the other.</description>
</project>

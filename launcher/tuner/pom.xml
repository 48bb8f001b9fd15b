<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.launcher.tuner</artifactId>
  <description>Build steps that make the run set start faster: jars that the JVM's class-data archive can hold, and their index.</description>

  <dependencies>
    <dependency><groupId>org.ow2.asm</groupId><artifactId>asm-commons</artifactId><version>9.9.1</version></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.operations</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

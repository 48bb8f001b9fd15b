<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.workshop</artifactId>
  <description>Compiles, starts and shares plugins, with bnd. It is installed only when it is needed.</description>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.deploy</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId></dependency>
    <!-- Copied in, by bnd.bnd. -->
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>1.7.36</version><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>provided</scope></dependency>
  </dependencies>
</project>

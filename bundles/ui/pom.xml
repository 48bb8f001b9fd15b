<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.ui</artifactId>
  <description>The window's panels, and tools to inspect a model.</description>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.lwjgl</artifactId></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.deploy</artifactId><version>${project.version}</version></dependency>
    <!-- Copied in as far as they are used. -->
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.operations</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.formdev</groupId><artifactId>flatlaf-fonts-inter</artifactId><version>4.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId></dependency>
  </dependencies>
</project>

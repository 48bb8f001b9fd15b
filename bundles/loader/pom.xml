<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.loader</artifactId>
  <description>Finds, unpacks and loads models with the installed formats.</description>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.operations</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId></dependency>
    <!-- Copied in as far as they are used. The client logs through SLF4J, whose binding here says nothing. -->
    <dependency><groupId>org.apache.httpcomponents.client5</groupId><artifactId>httpclient5</artifactId><version>${httpclient.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>provided</scope></dependency>
  </dependencies>
</project>

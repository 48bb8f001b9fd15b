<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>format-heightmap</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>Reads PGM pictures as terrain.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId><version>1.0.0-SNAPSHOT</version><scope>provided</scope></dependency>
    <!-- Annotations that bnd reads while it builds. -->
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
    <!-- Vitrine itself, with its test kit. -->
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.launcher</artifactId><version>1.0.0-SNAPSHOT</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution><id>jar</id><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>
      <!-- The tests run the finished jar, so "mvn verify" runs them and "mvn test" does not. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution><id>default-test</id><phase>integration-test</phase></execution>
        </executions>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

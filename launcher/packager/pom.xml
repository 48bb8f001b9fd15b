<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.launcher.packager</artifactId>
  <description>A build step that packs the distribution with a Java runtime, for the system that it runs on.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <profiles>
    <!-- mvn -Pinstallers -DskipTests package -->
    <profile>
      <id>installers</id>
      <dependencies>
        <!-- Only so that the distribution is built first. -->
        <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.launcher</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.vitrine.launcher.packager.Packager</mainClass>
                  <arguments>
                    <argument>${project.version}</argument>
                    <argument>${project.basedir}/../target/vitrine</argument>
                    <argument>${project.basedir}/src/main/icons</argument>
                    <argument>${project.basedir}/../target/installers</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

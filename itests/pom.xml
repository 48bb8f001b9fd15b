<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.itests</artifactId>
  <description>Tests of the whole product: inside real Felix, through the command, and in a real window.</description>

  <properties>
    <bnd.skip>true</bnd.skip>
    <maven.install.skip>true</maven.install.skip>
    <home>${project.build.directory}/home</home>
    <excludedGroups>thorough</excludedGroups>
  </properties>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.launcher</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.example</groupId><artifactId>repository</artifactId><version>1.0.0-SNAPSHOT</version><type>pom</type><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.swing</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjfx</groupId><artifactId>javafx-swing</artifactId><version>21.0.1</version><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>test</scope></dependency>
    <!-- The scripts in .ci run tests with this, each in an environment of its own. -->
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-console</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- What a host may have of its own, kept off the tests' class path. -->
          <execution>
            <id>hosts</id>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/hosts</outputDirectory>
              <stripVersion>true</stripVersion>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.23.0</version></artifactItem>
                <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId><version>3.3.3</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>class-path-for-ci</id>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/class-path</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
      <!-- These tests need the packaged product, so "mvn verify" runs them and "mvn test" does not. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution><id>default-test</id><phase>integration-test</phase></execution>
        </executions>
        <configuration>
          <!-- Tests end before the optimising compiler has repaid the core that it takes. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED</argLine>
          <!-- Much of a test is waiting for one thread. Each fork has a home of its own, but for the caches. -->
          <forkCount>2</forkCount>
          <environmentVariables>
            <XDG_CONFIG_HOME>${home}/${surefire.forkNumber}/config</XDG_CONFIG_HOME>
            <XDG_DATA_HOME>${home}/${surefire.forkNumber}/data</XDG_DATA_HOME>
            <XDG_STATE_HOME>${home}/${surefire.forkNumber}/state</XDG_STATE_HOME>
            <XDG_CACHE_HOME>${home}/cache</XDG_CACHE_HOME>
            <XDG_RUNTIME_DIR>${home}/${surefire.forkNumber}/run</XDG_RUNTIME_DIR>
            <VITRINE_OPTS>-XX:TieredStopAtLevel=1</VITRINE_OPTS>
            <!-- Tests draw little with each shader, so llvmpipe need not optimise it. -->
            <GALLIVM_PERF>nopt</GALLIVM_PERF>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <junit.jupiter.execution.timeout.default>3m</junit.jupiter.execution.timeout.default>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>thorough</id>
      <activation><property><name>vitrine.skipNothing</name></property></activation>
      <properties><excludedGroups/></properties>
    </profile>
  </profiles>
</project>

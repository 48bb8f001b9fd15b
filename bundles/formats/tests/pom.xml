<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine.formats</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.vitrine.formats.tests</artifactId>
  <description>Tests of the loader and all formats together, on real files and without a framework. It is not shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- A small heap shows up any reader that allocates for what a file only claims. The optimising compiler would take a core and never repay it. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED</argLine>
  </properties>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.loader</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.obj</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.stl</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.ply</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.off</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.xyz</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.gltf</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats._3mf</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats._3ds</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.fbx</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.collada</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.dxf</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.iges</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.usd</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.vrml</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.step</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.brep</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.vtk</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.volumes</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.splats</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.clouds</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.assimp</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.images</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.webp</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.draco</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.formats.tiff</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <!-- Libraries that are inside their bundles only once those are packed. -->
    <dependency><groupId>org.apache.httpcomponents.client5</groupId><artifactId>httpclient5</artifactId><version>${httpclient.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>test</scope></dependency>
    <dependency><groupId>ch.randelshofer</groupId><artifactId>fastdoubleparser</artifactId><version>${fastdoubleparser.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.airlift</groupId><artifactId>aircompressor</artifactId><version>${aircompressor.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>${xz.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-webp</artifactId><version>${twelvemonkeys.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId><version>${twelvemonkeys.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.jmonkeyengine</groupId><artifactId>drako</artifactId><version>${drako.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution><id>bundle</id><phase>none</phase></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- One case has an umlaut in its file names, and no proxy can reach a test's own server. -->
          <environmentVariables><LC_ALL>C.UTF-8</LC_ALL><no_proxy>127.0.0.1</no_proxy></environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -pl bundles/formats/tests -am -DskipTests -Dfuzz=ply package: runs Jazzer on one parser. -->
    <profile>
      <id>fuzz</id>
      <activation>
        <property><name>fuzz</name></property>
      </activation>
      <properties>
        <fuzz.seconds>300</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><version>0.30.0</version><scope>test</scope></dependency>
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
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <!-- Jazzer's own check of Unsafe fails on JOML's use of it; without, JOML checks its indices. -->
                  <commandlineArgs>-Xmx512m -Djoml.nounsafe=true -cp %classpath com.code_intelligence.jazzer.Jazzer --target_class=org.vitrine.formats.tests.FuzzTarget --target_args=${fuzz} --instrumentation_includes=org.vitrine.** --reproducer_path=target -artifact_prefix=target/ -timeout=10 -max_len=8192 -max_total_time=${fuzz.seconds} target/fuzz/${fuzz}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>org.vitrine</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.vitrine.formats</artifactId>
  <packaging>pom</packaging>
  <description>Readers and writers of model files.</description>

  <modules>
    <module>common</module>
    <module>obj</module>
    <module>stl</module>
    <module>ply</module>
    <module>off</module>
    <module>xyz</module>
    <module>gltf</module>
    <module>3mf</module>
    <module>3ds</module>
    <module>fbx</module>
    <module>collada</module>
    <module>dxf</module>
    <module>assimp</module>
    <module>images</module>
    <module>webp</module>
    <module>draco</module>
    <module>tiff</module>
    <module>tests</module>
    <module>brep</module>
    <module>step</module>
    <module>vrml</module>
    <module>usd</module>
    <module>iges</module>
    <module>clouds</module>
    <module>vtk</module>
    <module>volumes</module>
    <module>splats</module>
  </modules>

  <properties>
    <drako.version>1.4.5-jme</drako.version>
    <fastdoubleparser.version>2.0.1</fastdoubleparser.version>
    <aircompressor.version>2.0.3</aircompressor.version>
    <xz.version>1.12</xz.version>
    <jackson.version>2.23.0</jackson.version>
    <twelvemonkeys.version>3.15.0</twelvemonkeys.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.vitrine</groupId><artifactId>org.vitrine.api</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId></dependency>
  </dependencies>
</project>

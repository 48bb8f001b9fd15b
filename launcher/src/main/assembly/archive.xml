<?xml version="1.0" encoding="UTF-8"?>
<!-- One archive for every platform. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format></formats>
  <fileSets>
    <fileSet>
      <directory>target/vitrine</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.apache.batik.css</artifactId>
  <name>Batik CSS as a bundle</name>
  <description>e4's CSS engine requires a bundle of this name, and Batik's own jars are not bundles.</description>
  <dependencies>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-css</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>

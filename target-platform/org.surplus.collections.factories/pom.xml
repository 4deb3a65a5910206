<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.surplus.collections.factories</artifactId>
  <name>Factories for Eclipse Collections</name>
  <description>NatTable paints nothing unless the API of Eclipse Collections can load its implementation by name.</description>
</project>

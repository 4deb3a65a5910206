<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.surplus.model.agestructured</artifactId>
  <name>Age-structured model</name>
  <dependencies>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.kit</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

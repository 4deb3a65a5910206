<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.surplus.cli</artifactId>
  <name>Surplus command line</name>
  <dependencies>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.laboratory</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.plugins</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.testkit</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.harness</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

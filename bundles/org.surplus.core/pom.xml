<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.surplus.core</artifactId>
  <name>Surplus core</name>
  <dependencies>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.formula</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.kit</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.io.delimited</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.harness</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

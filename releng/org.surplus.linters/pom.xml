<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>surplus</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.surplus.linters</artifactId>
  <packaging>pom</packaging>
  <name>Surplus linters</name>
  <description>Fetches the compiler plug-ins that releng/lint.sh runs.</description>
  <dependencies>
    <dependency><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>

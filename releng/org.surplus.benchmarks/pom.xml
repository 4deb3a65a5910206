<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>surplus</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.surplus.benchmarks</artifactId>
  <name>Surplus benchmarks</name>
  <dependencies>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.estimator.observationerror</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.model.schaefer</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.launcher</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>pool-libraries</id>
            <configuration>
              <excludeGroupIds combine.self="override"/>
              <outputDirectory>${project.build.directory}/libraries</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

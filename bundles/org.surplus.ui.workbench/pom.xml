<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.surplus</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.surplus.ui.workbench</artifactId>
  <name>Surplus workbench</name>
  <dependencies>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.laboratory</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.plugins</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.ui.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.workbench.swt</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.workbench.renderers.swt</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.workbench.addons.swt</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.event</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.${swt.platform}</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.svg</artifactId></dependency>
    <dependency><groupId>com.github.weisj</groupId><artifactId>jsvg</artifactId></dependency>
    <dependency><groupId>org.eclipse.nebula.widgets.nattable</groupId><artifactId>org.eclipse.nebula.widgets.nattable.core</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.io.delimited</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.surplus</groupId><artifactId>org.surplus.harness</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <!-- Help shows the manual. -->
      <resource><directory>../../docs</directory><targetPath>manual</targetPath><includes><include>*.md</include></includes></resource>
    </resources>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>framework-report</artifactId>
  <description>The HTML report, the workbook and the folder of results</description>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>framework-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <exclusions>
        <!-- echarts.min.js already holds zrender and tslib. -->
        <exclusion>
          <groupId>org.webjars.npm</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>framework-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>plugin-leecarter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>plugin-copula</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>plugin-extrapolation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>plugin-actuarial</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

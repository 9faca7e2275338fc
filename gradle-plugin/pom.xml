<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.byteback</groupId>
    <artifactId>byteback-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>byteback-gradle-plugin</artifactId>
  <name>ByteBack Gradle plugin</name>
  <description>Proves the contracts of a project's classes, and erases their ghost code.</description>

  <dependencies>
    <dependency>
      <groupId>io.byteback</groupId>
      <artifactId>byteback-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.7</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

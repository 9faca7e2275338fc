<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.byteback</groupId>
    <artifactId>byteback-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>io.byteback.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>ByteBack Gradle plugin marker</name>
  <description>Lets Gradle find the plugin by its id, io.byteback.</description>

  <dependencies>
    <dependency>
      <groupId>io.byteback</groupId>
      <artifactId>byteback-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

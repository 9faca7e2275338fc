<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.byteback</groupId>
    <artifactId>byteback-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>byteback-native</artifactId>
  <packaging>pom</packaging>
  <name>ByteBack native core</name>
  <description>The core and Z3, in one jar for each platform. ci/dist makes the jar and adds it under its classifier.</description>
</project>

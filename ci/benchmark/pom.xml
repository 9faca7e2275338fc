<?xml version="1.0" encoding="UTF-8"?>
<!-- Only names SpotBugs, which ci/bench fetches. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.byteback</groupId>
  <artifactId>benchmark-jars</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs</artifactId>
      <version>4.10.5</version>
    </dependency>
  </dependencies>
</project>

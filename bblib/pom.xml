<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.byteback</groupId>
    <artifactId>byteback-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bblib</artifactId>

  <name>BBlib</name>
  <description>Annotations and operators for ByteBack contracts, and contracts for the standard libraries.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <!-- The tests call a protected method of the JDK, and ask for huge arrays that should be refused at once. -->
    <argLine>--add-opens java.base/java.util=ALL-UNNAMED -Xmx256m</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>2.2.21</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala3-library_3</artifactId>
      <version>3.3.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

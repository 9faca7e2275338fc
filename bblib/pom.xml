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
    <argLine>--add-opens java.base/java.util=ALL-UNNAMED --add-opens java.base/java.util.regex=ALL-UNNAMED
      --add-opens java.base/java.util.concurrent=ALL-UNNAMED -Xmx256m</argLine>
    <specs.templates>${project.basedir}/src/main/templates</specs.templates>
    <specs.generated>${project.build.directory}/generated-sources/specs</specs.generated>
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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>2.0.16</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-jul</artifactId>
      <version>2.24.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.4.0-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        Makes contracts that are alike from templates. There, @type@, @Type@ and @zero@ stand for an array's type, a
        builder or a logger's level, @same{a}{b} says that two elements are the same, and the lines from `#if KINDS`
        to `#end` are only for those kinds.
      -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>generated-contracts</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="fill">
                  <attribute name="template"/>
                  <attribute name="class"/>
                  <attribute name="name"/>
                  <attribute name="type" default=""/>
                  <attribute name="zero" default=""/>
                  <attribute name="kind" default=""/>
                  <attribute name="same" default=""/>
                  <sequential>
                    <copy file="${specs.templates}/@{template}.java.in" encoding="UTF-8"
                          tofile="${specs.generated}/byteback/specs/@{class}.java">
                      <filterchain>
                        <tokenfilter>
                          <filetokenizer/>
                          <replaceregex pattern="^#if (?![a-z0-9 ]*@{kind}).*?^#end\R" replace="" flags="gms"/>
                          <replaceregex pattern="^#(if .*|end)\R" replace="" flags="gm"/>
                          <replaceregex pattern="@same\{(.*?)\}\{(.*?)\}" replace="@{same}" flags="g"/>
                          <replacestring from="@type@" to="@{type}"/>
                          <replacestring from="@Type@" to="@{name}"/>
                          <replacestring from="@zero@" to="@{zero}"/>
                        </tokenfilter>
                      </filterchain>
                    </copy>
                  </sequential>
                </macrodef>
                <macrodef name="arrays">
                  <attribute name="name"/>
                  <attribute name="type"/>
                  <attribute name="zero"/>
                  <attribute name="kind"/>
                  <attribute name="same" default="\1 == (\2)"/>
                  <sequential>
                    <fill template="ArraysSpec" class="arrays/@{name}ArraysSpec" name="@{name}" type="@{type}"
                          zero="@{zero}" kind="@{kind}" same="@{same}"/>
                  </sequential>
                </macrodef>
                <macrodef name="level">
                  <attribute name="name"/>
                  <attribute name="type"/>
                  <sequential>
                    <fill template="LevelSpec" class="logging/Slf4j@{name}Spec" name="@{name}" type="@{type}" kind="slf4j"/>
                    <fill template="LevelSpec" class="logging/Log4j@{name}Spec" name="@{name}" type="@{type}" kind="log4j"/>
                  </sequential>
                </macrodef>
                <dependset>
                  <srcfileset file="${project.basedir}/pom.xml"/>
                  <targetfileset dir="${specs.generated}" erroronmissingdir="false"/>
                </dependset>
                <arrays name="Boolean" type="boolean" zero="false" kind="logical"/>
                <arrays name="Byte" type="byte" zero="0" kind="integral"/>
                <arrays name="Char" type="char" zero="0" kind="integral"/>
                <arrays name="Short" type="short" zero="0" kind="integral"/>
                <arrays name="Int" type="int" zero="0" kind="integral"/>
                <arrays name="Long" type="long" zero="0" kind="integral"/>
                <arrays name="Float" type="float" zero="0f" kind="floating" same="identical(\1, \2)"/>
                <arrays name="Double" type="double" zero="0d" kind="floating" same="identical(\1, \2)"/>
                <fill template="BuilderSpec" class="lang/StringBuilderSpec" name="StringBuilder"/>
                <fill template="BuilderSpec" class="lang/StringBufferSpec" name="StringBuffer"/>
                <level name="Trace" type="trace"/>
                <level name="Debug" type="debug"/>
                <level name="Info" type="info"/>
                <level name="Warn" type="warn"/>
                <level name="Error" type="error"/>
                <fill template="LevelSpec" class="logging/Log4jFatalSpec" name="Fatal" type="fatal" kind="log4j"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <id>generated-contracts</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${specs.generated}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The module's descriptor goes under META-INF/versions, where Java 8 and its tools do not look. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>module</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>9</release>
              <compileSourceRoots>${project.basedir}/src/main/java9</compileSourceRoots>
              <multiReleaseOutput>true</multiReleaseOutput>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

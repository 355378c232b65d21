<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>overlays</artifactId>
    <version>1</version>
  </parent>
  <artifactId>app</artifactId>
  <packaging>war</packaging>

  <dependencies>
    <dependency>
      <groupId>test</groupId>
      <artifactId>base</artifactId>
      <version>1</version>
      <type>war</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jsan4j</groupId>
        <artifactId>jsan-maven-plugin</artifactId>
        <configuration>
          <entries>
            <entry>App</entry>
          </entries>
        </configuration>
        <executions>
          <execution>
            <id>static</id>
            <goals>
              <goal>bake</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/${project.build.finalName}/bundles/app.js</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

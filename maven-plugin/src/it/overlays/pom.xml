<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>overlays</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>app</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jsan4j</groupId>
        <artifactId>jsan-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

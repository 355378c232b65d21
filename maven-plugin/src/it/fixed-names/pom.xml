<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>old</artifactId>
  <packaging>war</packaging>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jsan4j</groupId>
        <artifactId>jsan-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <entries>
                <entry>cart.js</entry>
              </entries>
              <outputFile>${project.build.directory}/${project.build.finalName}/bundles/cart.js</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>admin</id>
            <goals>
              <goal>bake</goal>
            </goals>
            <configuration>
              <entries>
                <entry>Admin</entry>
              </entries>
              <outputFile>${project.build.directory}/${project.build.finalName}/bundles/admin.js</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

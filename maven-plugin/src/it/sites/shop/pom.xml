<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>sites</artifactId>
    <version>1</version>
  </parent>
  <artifactId>shop</artifactId>
  <packaging>war</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jsan4j</groupId>
        <artifactId>jsan-maven-plugin</artifactId>
        <configuration>
          <entries>
            <entry>Shop.Cart</entry>
          </entries>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

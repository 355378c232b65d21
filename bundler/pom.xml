<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jsan4j</groupId>
    <artifactId>jsan-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jsan-bundler</artifactId>
  <name>jsan4j bundler</name>
  <description>Links, minifies and writes bundles.</description>

  <dependencies>
    <dependency>
      <groupId>dev.jsan4j</groupId>
      <artifactId>jsan-resolver</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.jsan4j</groupId>
          <artifactId>jsan-testdata</artifactId>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
          <version>1.9.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.google.jimfs</groupId>
          <artifactId>jimfs</artifactId>
          <version>1.3.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.webjars</groupId>
          <artifactId>jquery</artifactId>
          <version>3.7.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

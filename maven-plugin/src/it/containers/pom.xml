<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>containers</artifactId>
  <packaging>pom</packaging>

  <!-- Written for Jakarta. The test that builds it renames what javax spells otherwise. -->
  <modules>
    <module>library</module>
    <module>app</module>
    <module>tomcat</module>
    <module>jetty</module>
    <module>wildfly</module>
  </modules>

  <properties>
    <tomcat.version>11.0.29</tomcat.version>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.9.0</version>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

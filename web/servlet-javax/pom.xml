<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jsan4j</groupId>
    <artifactId>jsan-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>jsan-servlet-javax</artifactId>
  <name>jsan4j servlet for javax</name>
  <description>Gives the pages of a javax.servlet application their script tags, and serves the scripts.</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <translated>${project.build.directory}/generated-sources/javax</translated>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.jsan4j</groupId>
      <artifactId>jsan-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <version>3.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.servlet.jsp</groupId>
      <artifactId>javax.servlet.jsp-api</artifactId>
      <version>2.3.3</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only Spring Boot loads the one class that needs these two. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-autoconfigure</artifactId>
      <version>2.7.18</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-webmvc</artifactId>
      <version>5.3.31</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${translated}/java</sourceDirectory>
    <resources>
      <resource>
        <directory>${translated}/resources</directory>
      </resource>
    </resources>
    <plugins>
      <!-- The source is that of jsan-servlet, with the Servlet API's older package name. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${translated}"/>
                <copy todir="${translated}" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="${project.basedir}/../servlet/src/main"/>
                  <filtermapper>
                    <replacestring from="jakarta.servlet" to="javax.servlet"/>
                  </filtermapper>
                  <filterchain>
                    <replacestring from="jakarta.servlet" to="javax.servlet"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

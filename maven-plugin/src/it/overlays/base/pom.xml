<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>overlays</artifactId>
    <version>1</version>
  </parent>
  <artifactId>base</artifactId>
  <packaging>war</packaging>
</project>

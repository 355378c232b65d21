<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="3.1">
  <context-param>
    <param-name>jsan.roots</param-name>
    <param-value>/js, classpath:js, classpath:webjars/jquery</param-value>
  </context-param>
</web-app>

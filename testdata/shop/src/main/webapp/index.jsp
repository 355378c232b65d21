<%@ page contentType="text/html;charset=UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<%@ taglib prefix="shop" tagdir="/WEB-INF/tags" %>
<shop:layout title="Teas">
  <jsan:add name="Shop.Search"/>
  <label>Search <input id="search" type="search"></label>
  <ul>
    <shop:product name="Assam" cents="450"/>
    <shop:product name="Darjeeling" cents="725"/>
    <shop:product name="Sencha" cents="605"/>
  </ul>
</shop:layout>

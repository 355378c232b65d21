<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="cents" required="true" type="java.lang.Integer" %>
<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<%-- The layout asks for this too, and the page still loads it once. --%>
<jsan:add name="Shop.Cart"/>
<li class="product">
  <span>${name}</span>
  <span>€<%= java.math.BigDecimal.valueOf(cents, 2) %></span>
  <button data-name="${name}" data-cents="${cents}">Add</button>
</li>

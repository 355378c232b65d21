<%@ page contentType="text/html;charset=UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<%@ taglib prefix="shop" tagdir="/WEB-INF/tags" %>
<shop:layout title="Checkout">
  <jsan:add name="pages.checkout"/>
  <shop:delivery/>
  <p>To pay: <strong id="total"></strong></p>
  <button id="pay">Pay</button>
  <pre id="receipt" role="status"></pre>
  <p id="points" role="status"></p>
</shop:layout>

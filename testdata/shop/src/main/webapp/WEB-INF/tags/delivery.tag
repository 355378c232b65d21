<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<jsan:add name="pages.delivery"/>
<label>Delivery
  <select id="delivery">
    <option value="300">By post, €3.00</option>
    <option value="950">By courier, €9.50</option>
  </select>
</label>

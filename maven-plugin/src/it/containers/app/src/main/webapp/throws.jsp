<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<%@ page errorPage="base.jsp" %>
<jsan:add name="Base"/>
<jsan:render/>
<jsan:add name="Left"/>
<% if (true) throw new IllegalStateException(); %>

<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<jsan:add name="Base"/>
<jsan:render/>
<jsp:forward page="base.jsp"/>
